package unitdesk.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.event.EventDispatcher;
import javafx.geometry.Bounds;
import javafx.scene.Scene;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import unitdesk.Fixtures;
import unitdesk.exchange.UnitFile;
import unitdesk.unit.Header;
import unitdesk.unit.Place;

/** What differs on Windows and on a Mac, as closely as another system can show it. */
class WindowsDeskTest extends WindowTest {
    private final String system = System.getProperty("os.name");

    @AfterEach
    void leaveWindows() throws ReflectiveOperationException {
        System.setProperty("os.name", system);
        tellJavaFxThisIsWindows(system.startsWith("Windows"));
    }

    /** The build keeps the compiler from folding this constant into its callers. Unsafe is the only way to change it. */
    private static void tellJavaFxThisIsWindows(boolean windows) throws ReflectiveOperationException {
        Class<?> type = Class.forName("sun.misc.Unsafe");
        java.lang.reflect.Field instance = type.getDeclaredField("theUnsafe");
        instance.setAccessible(true);
        Object unsafe = instance.get(null);
        java.lang.reflect.Field flag = com.sun.javafx.PlatformUtil.class.getDeclaredField("WINDOWS");
        type.getMethod("putBoolean", Object.class, long.class, boolean.class)
                .invoke(
                        unsafe,
                        type.getMethod("staticFieldBase", java.lang.reflect.Field.class)
                                .invoke(unsafe, flag),
                        type.getMethod("staticFieldOffset", java.lang.reflect.Field.class)
                                .invoke(unsafe, flag),
                        windows);
    }

    private void typeANameAfter(String keys) throws Throwable {
        open(Fixtures.example("short-rate.json"));
        robot.interact(() -> window.desk().editor().goTo(Place.header(Header.NAME)));
        tellJavaFxThisIsWindows(true);
        switch (keys) {
            case "the View menu" -> press("Alt+V", "D");
            case "an accent" ->
                robot.press(KeyCode.ALT)
                        .type(KeyCode.NUMPAD0, KeyCode.NUMPAD2, KeyCode.NUMPAD3, KeyCode.NUMPAD3)
                        .release(KeyCode.ALT);
            default -> robot.type(KeyCode.ALT);
        }
        robot.type(KeyCode.P, KeyCode.A, KeyCode.U, KeyCode.L, KeyCode.A);
        awaitWork();
    }

    @ParameterizedTest
    @ValueSource(strings = {"the View menu", "an accent", "a stray Alt"})
    void aNameTypedAfterAltRunsNoCommand(String keys) throws Throwable {
        typeANameAfter(keys);
        assertThat(window.desk().editor().current().unit().header().require(Header.NAME))
                .endsWithIgnoringCase("paula");
    }

    /** This shows that the Windows branch is really taken, so that the test above proves something. */
    @ParameterizedTest
    @ValueSource(strings = {"the View menu", "an accent", "a stray Alt"})
    void withoutTheGuardThatNameIsLost(String keys) throws Throwable {
        robot.interact(() -> stage.getScene().setEventDispatcher(unguarded()));
        typeANameAfter(keys);
        assertThat(window.desk().editor().opened()).isEmpty();
    }

    private EventDispatcher unguarded() {
        try {
            java.lang.reflect.Field field = Scene.class.getDeclaredField("internalEventDispatcher");
            field.setAccessible(true);
            return (EventDispatcher) field.get(stage.getScene());
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(e.getMessage(), e);
        }
    }

    @Test
    void onAMacTheMenusAreTheSystemsAndCmdHIsLeftToIt() throws Throwable {
        System.setProperty("os.name", "Mac OS X");
        restart();
        awaitWork();
        MenuBar bar = robot.lookup(".menu-bar").query();
        assertThat(bar.isUseSystemMenuBar()).isTrue();
        assertThat(bar.getMenus().stream()
                        .flatMap(menu -> menu.getItems().stream())
                        .toList())
                .allMatch(item -> item.getAccelerator() == null)
                .extracting(MenuItem::getText)
                .contains("Helper for this row or claim… (Ctrl+J)");
    }

    /** A screen of 1920 by 1080 at 200% leaves about this much. */
    @Test
    void aNarrowWindowFoldsOneSidePaneAway() throws Throwable {
        open(Fixtures.example("contractor.json"));
        restartWith(960, 480);
        await(".menu-row", "Show the list of units");
        assertThat(inSight("#units")).isEmpty();
        assertThat(inSight(".menu-bar, #premium, #control-assessment, #saved"))
                .hasSize(4)
                .allSatisfy(node -> {
                    Bounds bounds = node.localToScene(node.getLayoutBounds());
                    assertThat(List.of(
                                    bounds.getMinX(), bounds.getMinY(), 960 - bounds.getMaxX(), 480 - bounds.getMaxY()))
                            .allMatch(margin -> margin >= 0);
                });
        press("Ctrl+F");
        assertThat(focused().getId()).isEqualTo("search");
        press("Ctrl+T");
        assertThat(focused().getId()).isEqualTo("control-payroll");
        restartWith(1280, 720);
        await("#units", "Example Concrete");
        assertThat(inSight("#fold")).isEmpty();
    }

    private void restartWith(int width, int height) throws Throwable {
        robot.interact(() -> {
            window.desk().settings().setText("window-width", Integer.toString(width));
            window.desk().settings().setText("window-height", Integer.toString(height));
        });
        restart();
    }

    @Test
    void aSecondStartHandsItsFileToTheOpenWindowOnceNoSheetIsShowing() throws Throwable {
        try (SingleStart first = new SingleStart(data());
                SingleStart second = new SingleStart(data())) {
            assertThat(first.claim(List.of(), Duration.ZERO)).isEqualTo(SingleStart.Outcome.FIRST);
            assertThat(second.claim(List.of(), Duration.ofMillis(1))).isEqualTo(SingleStart.Outcome.UNANSWERED);
            first.serve(files -> CompletableFuture.supplyAsync(() -> run.take(files), Platform::runLater)
                    .join());
            menu("Settings…");
            assertThat(second.claim(List.of(Fixtures.example("contractor.json")), Duration.ofSeconds(60)))
                    .isEqualTo(SingleStart.Outcome.HANDED_OVER);
            assertThat(text("#notice")).contains("contractor.json will open when you have finished here");
            press("Esc");
            await("#unit-name", "Example Concrete");
        }
        try (SingleStart later = new SingleStart(data())) {
            assertThat(later.claim(List.of(), Duration.ZERO)).isEqualTo(SingleStart.Outcome.FIRST);
        }
    }

    @Test
    void aLargeBookIsListedAfterTheFirstFrameAndTheOpenUnitIsThenCheckedAgainstIt() throws Throwable {
        open(save(
                "book.json",
                UnitFile.write(IntStream.range(0, 201)
                        .mapToObj(policy ->
                                Fixtures.unit("policyNumber=WC" + policy + (policy == 0 ? ";r0.rate=64.1" : "")))
                        .toList())));
        restart();
        await("#units", "201");
        await("#problems", "Your other PA units of 2023 mostly have 6.41");
        press("Ctrl+0");
        restart();
        await("#worklist", "WC10");
    }
}
