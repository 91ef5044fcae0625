package mipc.cli.promises;

import java.lang.reflect.Executable;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** What a program can call in {@code mipc.api}, a line for each public type, constructor and method. */
final class ApiSignatures {
    static final String FILE = "api.txt";

    private ApiSignatures() {}

    static List<String> of(Class<?> type) {
        Stream<Executable> members =
                Stream.concat(Arrays.stream(type.getDeclaredConstructors()), Arrays.stream(type.getDeclaredMethods()));
        return Stream.concat(
                        Stream.of(type.toGenericString() + " extends "
                                + type.getGenericSuperclass().getTypeName()),
                        members.filter(member -> Modifier.isPublic(member.getModifiers()))
                                .map(member -> member.toGenericString().replace(" synchronized", ""))
                                .sorted())
                .toList();
    }
}
