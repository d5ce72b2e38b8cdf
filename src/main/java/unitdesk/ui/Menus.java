package unitdesk.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import unitdesk.exchange.OperatingSystem;
import unitdesk.ui.parts.Sheets;

/** The menu bar, and the keys of its commands. */
final class Menus {
    /** On a Mac the menus are in the system's bar, and Alt types accents. */
    private final boolean mac = OperatingSystem.current() == OperatingSystem.MAC;

    private final MenuBar bar = new MenuBar();
    private final List<Command> all = new ArrayList<>();
    private final List<Command> borrowed = new ArrayList<>();
    private final List<Runnable> unbuilt = new ArrayList<>();
    private final Commands commands;
    private final Sheets sheets;
    private boolean altWasCombined;

    Menus(Commands commands, Sheets sheets) {
        this.commands = commands;
        this.sheets = sheets;
        // Once the mouse has merely passed over a menu, JavaFX would keep the arrow keys and Escape for the menu bar.
        bar.addEventFilter(MouseEvent.MOUSE_ENTERED_TARGET, event -> {
            buildItems();
            if (openMenu().isEmpty()) {
                event.consume();
            }
        });
        bar.addEventFilter(MenuButton.ON_SHOWING, event -> buildItems());
        bar.setUseSystemMenuBar(mac);
    }

    /** The items are left out of the launch, and built when the mouse or the keyboard first comes to the menus. */
    void buildItems() {
        List<Runnable> steps = List.copyOf(unbuilt);
        unbuilt.clear();
        steps.forEach(Runnable::run);
    }

    MenuBar bar() {
        return bar;
    }

    /** Adds a menu whose groups are set apart by lines. */
    Menu add(String title, List<List<Command>> groups) {
        Menu menu = new Menu(title);
        groups.forEach(all::addAll);
        unbuilt.add(() -> groups.forEach(group -> {
            if (!menu.getItems().isEmpty()) {
                menu.getItems().add(new SeparatorMenuItem());
            }
            group.forEach(command -> menu.getItems().add(item(command, menu)));
        }));
        bar.getMenus().add(menu);
        return menu;
    }

    /** A menu within a menu, whose commands are listed afresh each time its parent opens. */
    void addSubmenu(Menu parent, Command after, String title, Supplier<List<Command>> entries) {
        unbuilt.add(() -> buildSubmenu(parent, after, title, entries));
    }

    private void buildSubmenu(Menu parent, Command after, String title, Supplier<List<Command>> entries) {
        Menu menu = new Menu(title);
        parent.addEventHandler(Menu.ON_SHOWING, event -> {
            if (event.getTarget().equals(parent)) {
                menu.getItems()
                        .setAll(entries.get().stream()
                                .map(command -> item(command, menu))
                                .toList());
                menu.setDisable(menu.getItems().isEmpty());
            }
        });
        parent.getItems()
                .add(
                        parent.getItems().stream()
                                        .map(MenuItem::getUserData)
                                        .toList()
                                        .indexOf(after)
                                + 1,
                        menu);
    }

    /** A second key for a command, which no menu shows. */
    void alias(Command command, String key) {
        all.add(Command.of(command.label(), key, command.enabled(), command.action()));
    }

    /** A key that is a command only at times, and otherwise belongs to the field that has the keyboard. */
    void whenEnabled(Command command) {
        borrowed.add(command);
    }

    List<Command> commands() {
        return List.copyOf(all);
    }

    /** Keys are caught before the field that has the keyboard sees them, since it has an undo of its own. */
    void listenTo(Scene scene) {
        if (mac) {
            // The system's bar gives no warning before it opens.
            Platform.runLater(this::buildItems);
        }
        scene.addEventFilter(KeyEvent.ANY, this::watchAlt);
        scene.addEventFilter(
                KeyEvent.KEY_PRESSED,
                event -> Stream.concat(all.stream(), borrowed.stream())
                        .filter(command -> !sheets.isShowing()
                                && command.key().filter(key -> key.match(event)).isPresent())
                        .filter(command ->
                                !borrowed.contains(command) || command.enabled().getAsBoolean())
                        .findFirst()
                        .ifPresent(command -> {
                            event.consume();
                            commands.give(command);
                        }));
        scene.addEventFilter(KeyEvent.KEY_PRESSED, this::openByLetter);
        scene.addEventFilter(KeyEvent.KEY_TYPED, this::chooseByLetter);
    }

    /** Where Alt is let go before the key that was pressed with it, JavaFX would take it for Alt alone, and toggle the menus. */
    private void watchAlt(KeyEvent event) {
        if (event.isAltDown() || event.getCode() == KeyCode.ALT || event.getCode() == KeyCode.F10) {
            buildItems();
        }
        if (event.getEventType() == KeyEvent.KEY_PRESSED) {
            altWasCombined = event.getCode() != KeyCode.ALT;
        } else if (event.getCode() == KeyCode.ALT
                && (altWasCombined || openMenu().isPresent())) {
            event.consume();
        }
    }

    /** JavaFX can keep the letters of a closed menu's items, and then opens no menu that has one of them. */
    private void openByLetter(KeyEvent event) {
        if (!mac
                && event.isAltDown()
                && !event.isShortcutDown()
                && event.getCode().isLetterKey()
                && !sheets.isShowing()) {
            withLetter(bar.getMenus(), event.getCode().getChar()).ifPresent(menu -> {
                event.consume();
                openMenu().ifPresent(Menu::hide);
                menu.show();
            });
        }
    }

    /** A letter that is typed while a menu is open belongs to the menu, and must not reach the field beneath it. */
    private void chooseByLetter(KeyEvent event) {
        openMenu().ifPresent(menu -> {
            event.consume();
            withLetter(menu.getItems(), event.getCharacter())
                    .filter(item -> !event.isAltDown() && !item.isDisable())
                    .ifPresent(item -> {
                        if (item instanceof Menu submenu) {
                            submenu.show();
                        } else {
                            menu.hide();
                            item.fire();
                        }
                    });
        });
    }

    private Optional<Menu> openMenu() {
        return bar.getMenus().stream().filter(Menu::isShowing).findFirst();
    }

    private static <I extends MenuItem> Optional<I> withLetter(List<I> items, String letter) {
        String mnemonic = "_" + letter.toLowerCase(Locale.ROOT);
        return items.stream()
                .filter(item -> item.getText() != null
                        && !letter.isEmpty()
                        && item.getText().toLowerCase(Locale.ROOT).contains(mnemonic))
                .findFirst();
    }

    private MenuItem item(Command command, Menu menu) {
        // The system's bar would act on a key that the window has acted on already, so there the key is only named.
        MenuItem item = new MenuItem(mac ? command.hint() : command.label());
        item.setUserData(command);
        if (!mac) {
            command.key().ifPresent(item::setAccelerator);
        }
        item.setOnAction(event -> {
            if (!sheets.isShowing()) {
                commands.give(command);
            }
        });
        menu.addEventHandler(
                Menu.ON_SHOWING, event -> item.setDisable(!command.enabled().getAsBoolean()));
        return item;
    }
}
