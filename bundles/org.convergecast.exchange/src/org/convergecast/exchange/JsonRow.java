package org.convergecast.exchange;

import com.google.gson.JsonNull;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import java.io.EOFException;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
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

    private final String file;
    private final int line;
    private final Map<String, Object> members = new LinkedHashMap<>();
    private final Set<String> asked = new LinkedHashSet<>();
    private String subject = "";

    private JsonRow(String file, JsonReader reader) throws IOException, FileException {
        this.file = file;
        reader.beginObject();
        Matcher position = POSITION.matcher(reader.toString());
        line = position.find() ? Integer.parseInt(position.group(1)) : 0;
        while (reader.hasNext()) {
            String key = reader.nextName();
            if (members.put(key, value(reader)) != null) {
                throw fault("\"" + key + "\" is given twice");
            }
        }
        reader.endObject();
    }

    public static JsonRow parse(String file, String text) throws FileException {
        try (JsonReader reader = new JsonReader(new StringReader(text))) {
            reader.setStrictness(Strictness.STRICT);
            JsonRow document = new JsonRow(file, reader);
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
                                            ? "look for a stray comma, a comment or missing double quotes"
                                            : cause));
        }
    }

    /** Numbers stay text, so that no digit is lost. The reader limits the nesting. */
    private Object value(JsonReader reader) throws IOException, FileException {
        return switch (reader.peek()) {
            case BEGIN_OBJECT -> new JsonRow(file, reader);
            case BEGIN_ARRAY -> {
                List<Object> items = new ArrayList<>();
                reader.beginArray();
                while (reader.hasNext()) {
                    items.add(value(reader));
                }
                reader.endArray();
                yield items;
            }
            case BOOLEAN -> Boolean.toString(reader.nextBoolean());
            case NULL -> {
                reader.nextNull();
                yield JsonNull.INSTANCE;
            }
            default -> reader.nextString();
        };
    }

    /** Says what this object is, in the messages about it. */
    JsonRow about(String description) {
        subject = description + ": ";
        return this;
    }

    boolean isNull(String key) {
        return members.get(key) == JsonNull.INSTANCE;
    }

    private @Nullable Object take(String key) {
        asked.add(key);
        Object value = members.remove(key);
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

    /** Fails if a member was never taken. */
    void finish(Set<String> ignored) throws FileException {
        for (String key : members.keySet()) {
            if (!ignored.contains(key)) {
                throw fault("\"%s\" is not a field here. The fields are %s".formatted(key, String.join(", ", asked)));
            }
        }
    }

    FileException fault(String cause) {
        return new FileException(file, line, subject + cause + ".");
    }
}
