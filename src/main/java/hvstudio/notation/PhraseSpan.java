package hvstudio.notation;

import hvstudio.phonology.Boundary;

/**
 * An accent phrase as items of the Score.
 *
 * @param nucleusItem the item after which the pitch falls; -1 for a flat phrase
 */
public record PhraseSpan(int firstItem, int endItem, int nucleusItem, Boundary boundary) {}
