package hvstudio.phonology;

/** The onset of a mora. Names follow Hepburn spelling; a Y or W marks a palatal or labial glide. */
public enum Consonant {
    NONE,
    K,
    KY,
    KW,
    G,
    GY,
    GW,
    /** The nasal form of が. */
    NG,
    NGY,
    S,
    SH,
    Z,
    J,
    T,
    TY,
    CH,
    TS,
    D,
    DY,
    N,
    NY,
    H,
    HY,
    F,
    FY,
    B,
    BY,
    P,
    PY,
    M,
    MY,
    Y,
    R,
    RY,
    W;

    public boolean isVoiceless() {
        return switch (this) {
            case K, KY, KW, S, SH, T, TY, CH, TS, H, HY, F, FY, P, PY -> true;
            default -> false;
        };
    }
}
