package unitdesk;

import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Spells what a class offers to other programs, a line for each thing. Given a jar's class names, it prints the lines of a release. */
final class Signatures {
    private Signatures() {}

    public static void main(String[] classNames) throws ClassNotFoundException {
        Set<String> lines = new TreeSet<>();
        for (String name : classNames) {
            Class<?> type = Class.forName(name, false, Signatures.class.getClassLoader());
            if (isPublic(type)) {
                of(type).forEach(lines::add);
            }
        }
        lines.forEach(System.out::println);
    }

    static boolean isPublic(Class<?> type) {
        return type == null || (Modifier.isPublic(type.getModifiers()) && isPublic(type.getEnclosingClass()));
    }

    static Stream<String> of(Class<?> type) {
        Stream<String> supertypes = Stream.concat(
                        Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()))
                .filter(Signatures::isPublic)
                .map(supertype -> heading(type) + " is a " + supertype.getName());
        Stream<String> members = Stream.<Member[]>of(
                        type.getDeclaredConstructors(), type.getDeclaredMethods(), type.getDeclaredFields())
                .flatMap(Stream::of)
                .filter(member ->
                        !member.isSynthetic() && (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0)
                .map(Signatures::of);
        return Stream.of(Stream.of(heading(type)), supertypes, members).flatMap(lines -> lines);
    }

    static String heading(Class<?> type) {
        return type.getName() + (type.isInterface() ? " interface" : " class");
    }

    static String of(Member member) {
        String whole = member instanceof Executable code ? code.toGenericString() : ((Field) member).toGenericString();
        String owner = member.getDeclaringClass().getName();
        return owner + ": "
                + whole.replace(owner + ".", "")
                        .replaceAll("\\b(public|synchronized|final|default|abstract) ", "")
                        .replaceAll("java\\.(lang|util)\\.", "");
    }
}
