package hvstudio.notation;

import hvstudio.source.Message;

/** Something an author can write: the text to insert, the group it is listed under, and what it does. */
public record Symbol(String text, Message group, Message meaning) {}
