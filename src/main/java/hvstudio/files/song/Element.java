package hvstudio.files.song;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** An element of XML, or a value of YAML under its key. An attribute is a child whose name starts with {@code @}. */
final class Element {
    private static final int MOST_ELEMENTS = 600_000;
    private static final int MOST_DEPTH = 40;
    private static final int LONGEST_TEXT = 200;
    private static final Element NONE = new Element("");

    final String name;
    private String text = "";
    private List<Element> children = List.of();

    private Element(String name) {
        this.name = name;
    }

    /** Builds a tree of bounded size. */
    static final class Builder {
        private final Element root = new Element("");
        private final Deque<Element> open = new ArrayDeque<>(List.of(root));
        private int count;

        void open(String name) throws BadSong {
            if (++count > MOST_ELEMENTS || open.size() > MOST_DEPTH) {
                throw new BadSong("song.too-intricate", MOST_ELEMENTS, MOST_DEPTH);
            }
            Element parent = open.element();
            parent.children = parent.children.isEmpty() ? new ArrayList<>(2) : parent.children;
            open.push(new Element(name));
            parent.children.add(open.element());
        }

        void text(String more) {
            Element own = open.element();
            if (own.text.length() < LONGEST_TEXT && !(own.text.isEmpty() && more.isBlank())) {
                own.text += more.substring(0, Math.min(more.length(), LONGEST_TEXT));
            }
        }

        void close() {
            open.pop();
        }

        Element top() {
            return root.children.isEmpty() ? NONE : root.children.get(0);
        }
    }

    String text() {
        return text.strip();
    }

    List<Element> children() {
        return children;
    }

    List<Element> all(String wanted) {
        return children.stream().filter(child -> child.name.equals(wanted)).toList();
    }

    /** The first child with a name, or an empty element. */
    Element first(String wanted) {
        return children.stream()
                .filter(child -> child.name.equals(wanted))
                .findFirst()
                .orElse(NONE);
    }

    boolean has(String wanted) {
        return first(wanted).name.equals(wanted);
    }

    double number(String wanted) throws BadSong {
        return BadSong.number(first(wanted).text(), wanted);
    }

    double number(String wanted, double usual) throws BadSong {
        return has(wanted) ? number(wanted) : usual;
    }
}
