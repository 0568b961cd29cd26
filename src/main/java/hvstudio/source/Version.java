package hvstudio.source;

import java.util.Objects;

/** The version of this program. */
public final class Version {
    private Version() {}

    /** The number in the jar's manifest; outside a jar there is none. */
    public static String number() {
        return Objects.requireNonNullElse(Version.class.getPackage().getImplementationVersion(), "(development)");
    }
}
