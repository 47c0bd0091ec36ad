using System.Text.Encodings.Web;
using System.Text.Json;

namespace Evenhand.Formats.Writing.Json;

/// <summary>What all the JSON forms share: the layout, and how numbers and lists are written.</summary>
internal static class JsonOutput
{
    private const int FlushAtBytes = 1 << 16;

    public static void Document(Stream stream, Action<Utf8JsonWriter> write)
    {
        // This encoder keeps apostrophes and the letters of every script readable, and still escapes control codes.
        var options = new JsonWriterOptions { Indented = true, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };
        using (var json = new Utf8JsonWriter(stream, options))
        {
            write(json);
        }

        stream.WriteByte((byte)'\n');
    }

    public static void WriteExact(this Utf8JsonWriter json, string name, Rational? value) => json.WriteString(name, value?.ToString());

    public static void WriteCount(this Utf8JsonWriter json, string name, int? count)
    {
        if (count is int known)
        {
            json.WriteNumber(name, known);
        }
        else
        {
            json.WriteNull(name);
        }
    }

    public static void WriteAnswer(this Utf8JsonWriter json, string name, bool? answer)
    {
        if (answer is bool known)
        {
            json.WriteBoolean(name, known);
        }
        else
        {
            json.WriteNull(name);
        }
    }

    public static void WriteTexts(this Utf8JsonWriter json, string name, IEnumerable<string> texts)
    {
        json.WriteStartArray(name);
        foreach (string text in texts)
        {
            json.WriteStringValue(text);
            json.FlushIfFull();
        }

        json.WriteEndArray();
    }

    /// <summary>An object made from <paramref name="source"/>, or null if that is.</summary>
    public static void WriteObject<T>(this Utf8JsonWriter json, string name, T? source, Action<T> writeFields)
        where T : class
    {
        if (source is null)
        {
            json.WriteNull(name);
            return;
        }

        json.WriteStartObject(name);
        writeFields(source);
        json.WriteEndObject();
    }

    /// <summary>An object with one field for each entry.</summary>
    public static void WriteMap<T>(this Utf8JsonWriter json, string name, IEnumerable<T>? entries, Action<T> writeField) =>
        json.WriteObject(name, entries, all =>
        {
            foreach (T entry in all)
            {
                writeField(entry);
                json.FlushIfFull();
            }
        });

    /// <summary>An array with one object for each entry.</summary>
    public static void WriteObjects<T>(this Utf8JsonWriter json, string name, IEnumerable<T> entries, Action<T> writeFields)
    {
        json.WriteStartArray(name);
        foreach (T entry in entries)
        {
            json.WriteStartObject();
            writeFields(entry);
            json.WriteEndObject();
            json.FlushIfFull();
        }

        json.WriteEndArray();
    }

    public static void WriteAllocation(this Utf8JsonWriter json, string name, Allocation? allocation) =>
        json.WriteMap(name, allocation?.Instance.Agents.Index(), agent =>
            json.WriteTexts(agent.Item, allocation!.Bundle(agent.Index).Select(item => allocation.Instance.Items[item])));

    public static void WriteMoney(this Utf8JsonWriter json, string name, Instance instance, IReadOnlyList<Rational>? money) =>
        json.WriteMap(name, money?.Zip(instance.Agents), amount => json.WriteExact(amount.Second, amount.First));

    /// <summary>The writer would otherwise hold the whole document in memory.</summary>
    public static void FlushIfFull(this Utf8JsonWriter json)
    {
        if (json.BytesPending >= FlushAtBytes)
        {
            json.Flush();
        }
    }
}
