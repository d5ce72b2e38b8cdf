package unitdesk;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import unitdesk.unit.Internal;

/** Holds the public classes to those of the release, which {@code released-signatures.txt} lists. */
class PublicSignaturesTest {
    private static final Set<String> RELEASED = Fixtures.text(Path.of("src/test/resources/released-signatures.txt"))
            .lines()
            .collect(Collectors.toSet());

    private static final List<Class<?>> TYPES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests()).importPackages("unitdesk").stream()
                    .<Class<?>>map(JavaClass::reflect)
                    .filter(Signatures::isPublic)
                    .toList();

    @Test
    void everyReleasedSignatureIsStillThere() {
        Set<String> missing = new TreeSet<>(RELEASED);
        TYPES.stream().flatMap(Signatures::of).forEach(missing::remove);
        assertThat(RELEASED).hasSizeGreaterThan(1000);
        assertThat(missing).isEmpty();
    }

    @Test
    void noReleasedTypeHasAMethodMoreToImplement() {
        assertThat(TYPES.stream()
                        .filter(PublicSignaturesTest::isReleased)
                        .flatMap(type -> Stream.of(type.getDeclaredMethods()))
                        .filter(method -> Modifier.isAbstract(method.getModifiers())
                                && !RELEASED.contains(Signatures.of(method))))
                .isEmpty();
    }

    @Test
    void everyTypeMadePublicSinceIsMarkedAsInternal() {
        assertThat(TYPES.stream().filter(type -> !isReleased(type) && !isInternal(type) && type != Internal.class))
                .isEmpty();
    }

    private static boolean isReleased(Class<?> type) {
        return RELEASED.contains(Signatures.heading(type));
    }

    private static boolean isInternal(Class<?> type) {
        return type != null && (type.isAnnotationPresent(Internal.class) || isInternal(type.getEnclosingClass()));
    }
}
