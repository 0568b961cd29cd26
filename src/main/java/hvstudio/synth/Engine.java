package hvstudio.synth;

/** A way of making sound. Each speaks the sounds of a Score that are in its own kind of voice, and takes the others for silence. */
public interface Engine {
    /** Adds its next samples to those in a stretch of a buffer. */
    void addTo(short[] buffer, int from, int to);
}
