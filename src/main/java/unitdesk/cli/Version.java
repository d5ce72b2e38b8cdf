package unitdesk.cli;

import java.lang.module.ModuleDescriptor;
import java.util.Optional;
import picocli.CommandLine;

/** Which release this is. The jar has it in its manifest, and the application in its module. */
public final class Version implements CommandLine.IVersionProvider {
    public static String title() {
        return "UnitDesk "
                + Optional.ofNullable(Version.class.getPackage().getImplementationVersion())
                        .or(() -> Optional.ofNullable(Version.class.getModule().getDescriptor())
                                .flatMap(ModuleDescriptor::rawVersion))
                        .orElse("(not packaged)");
    }

    @Override
    public String[] getVersion() {
        return new String[] {title()};
    }
}
