package unitdesk.ui.desk;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Tells its listeners each time something happens, even the same thing twice. */
public final class Signal<T> {
    private final List<Consumer<? super T>> listeners = new ArrayList<>();

    public void listen(Consumer<? super T> listener) {
        listeners.add(listener);
    }

    public void send(T event) {
        List.copyOf(listeners).forEach(listener -> listener.accept(event));
    }
}
