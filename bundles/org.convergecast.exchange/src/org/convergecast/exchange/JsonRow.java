package org.convergecast.exchange;

import com.google.gson.JsonNull;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import java.io.EOFException;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.convergecast.model.io.FileException;
import org.eclipse.jdt.annotation.Nullable;

/** One JSON object that knows its line. Members are taken from it, so that a misspelt one is noticed at the end. */
public final class JsonRow {
    private static final Pattern POSITION = Pattern.compile(" at line (\\d+) column (\\d+)");

    private static final int MOST_MEMBERS = 1000;
    private static final int MOST_SHARED = 10_000;
    private static final int DEEPEST = 100;

    private final String file;
    private final int line;
    /** Keys and values in turn. A large network has millions of rows, and a map for each would take gigabytes. */
    private List<Object> members;

    private List<String> asked = List.of();
    private String subject = "";

    private JsonRow(String file, JsonReader reader, Map<String, String> texts) throws IOException, FileException {
        this.file = file;
        reader.beginObject();
        String place = reader.toString();
        int start = place.indexOf(" at line ") + " at line ".length();
        line = Integer.parseInt(place, start, place.indexOf(' ', start), 10);
        List<Object> read = new ArrayList<>();
        members = read;
        while (reader.hasNext()) {
            String key = shared(reader.nextName(), texts);
            if (indexOf(key) >= 0 || read.size() >= 2 * MOST_MEMBERS) {
                throw fault(
                        indexOf(key) >= 0
                                ? "\"" + key + "\" is given twice"
                                : "an object has more than " + MOST_MEMBERS + " fields, the limit");
            }
            read.add(key);
            read.add(value(reader, texts));
        }
        members = Arrays.asList(read.toArray());
        reader.endObject();
    }

    /** Keys and small numbers recur throughout a file. */
    private static String shared(String text, Map<String, String> texts) {
        return texts.size() < MOST_SHARED ? texts.computeIfAbsent(text, same -> same) : texts.getOrDefault(text, text);
    }

    private int indexOf(String key) {
        for (int i = 0; i < members.size(); i += 2) {
            if (key.equals(members.get(i))) {
                return i;
            }
        }
        return -1;
    }

    public static JsonRow parse(String file, String text) throws FileException {
        try (JsonReader reader = new JsonReader(new StringReader(text))) {
            reader.setStrictness(Strictness.STRICT);
            reader.setNestingLimit(DEEPEST);
            JsonRow document = new JsonRow(file, reader, new HashMap<>());
            // A strict reader fails here if anything follows the document.
            reader.peek();
            return document;
        } catch (IOException | IllegalStateException e) {
            Matcher position = POSITION.matcher(String.valueOf(e.getMessage()));
            if (!position.find()) {
                throw new FileException(file, "is not valid JSON.");
            }
            String cause = e instanceof EOFException
                    ? "it ends too soon"
                    : e.getMessage().substring(0, position.start());
            throw new FileException(
                    file,
                    Integer.parseInt(position.group(1)),
                    "is not valid JSON at column %s: %s."
                            .formatted(
                                    position.group(2),
                                    cause.contains("Strictness")
                                            ? "look for a stray comma, a comment, NaN or missing double quotes"
                                            : cause));
        }
    }

    /** Numbers stay text, so that no digit is lost. The reader limits the nesting. */
    private Object value(JsonReader reader, Map<String, String> texts) throws IOException, FileException {
        return switch (reader.peek()) {
            case BEGIN_OBJECT -> new JsonRow(file, reader, texts);
            case BEGIN_ARRAY -> {
                List<Object> items = new ArrayList<>();
                reader.beginArray();
                while (reader.hasNext()) {
                    items.add(value(reader, texts));
                }
                reader.endArray();
                yield items;
            }
            case BOOLEAN -> Boolean.toString(reader.nextBoolean());
            case NULL -> {
                reader.nextNull();
                yield JsonNull.INSTANCE;
            }
            default -> shared(reader.nextString(), texts);
        };
    }

    /** Says what this object is, in the messages about it. */
    JsonRow about(String description) {
        subject = description + ": ";
        return this;
    }

    boolean isNull(String key) {
        return indexOf(key) >= 0 && members.get(indexOf(key) + 1) == JsonNull.INSTANCE;
    }

    private @Nullable Object take(String key) {
        asked = asked.isEmpty() ? new ArrayList<>(1) : asked;
        asked.add(key);
        int index = indexOf(key);
        Object value = index < 0 ? null : members.get(index + 1);
        return value == JsonNull.INSTANCE ? null : value;
    }

    private <T> @Nullable T take(String key, Class<T> type, String wanted) throws FileException {
        Object value = take(key);
        if (value != null && !type.isInstance(value)) {
            throw fault("\"" + key + "\" must be " + wanted);
        }
        return type.cast(value);
    }

    public @Nullable String text(String key) throws FileException {
        return take(key, String.class, "a single value");
    }

    String requiredText(String key) throws FileException {
        String text = text(key);
        if (text == null) {
            throw fault("\"" + key + "\" is missing");
        }
        return text;
    }

    @Nullable
    JsonRow row(String key) throws FileException {
        return take(key, JsonRow.class, "an object");
    }

    List<JsonRow> rows(String key) throws FileException {
        return list(key, JsonRow.class, "a list of objects");
    }

    public List<String> texts(String key) throws FileException {
        return list(key, String.class, "a list of values");
    }

    private <T> List<T> list(String key, Class<T> type, String wanted) throws FileException {
        List<?> items = take(key, List.class, wanted);
        if (items == null) {
            return List.of();
        }
        if (!items.stream().allMatch(type::isInstance)) {
            throw fault("\"" + key + "\" must be " + wanted);
        }
        return items.stream().map(type::cast).toList();
    }

    /** One of the options, by its text in any letter case; the first is the default. */
    <T> T choice(String key, List<T> options) throws FileException {
        String text = text(key);
        for (T option : options) {
            if (text == null || String.valueOf(option).equalsIgnoreCase(text.strip())) {
                return option;
            }
        }
        throw fault("\"%s\" must be one of %s, not \"%s\"".formatted(key, options, text));
    }

    /** Fails if a member was never taken, and lets go of them all. */
    void finish(Set<String> ignored) throws FileException {
        for (int i = 0; i < members.size(); i += 2) {
            Object key = members.get(i);
            if (!asked.contains(key) && !ignored.contains(key)) {
                throw fault("\"%s\" is not a field here. The fields are %s"
                        .formatted(key, String.join(", ", new LinkedHashSet<>(asked))));
            }
        }
        members = List.of();
        asked = List.of();
    }

    FileException fault(String cause) {
        return new FileException(file, line, subject + cause + ".");
    }
}
