using Evenhand.Formats.Writing;
using Evenhand.Formats.Writing.Instances;
using Evenhand.Formats.Writing.Json;
using Evenhand.Formats.Writing.Plain;

namespace Evenhand.Formats;

/// <summary>Writes how a file was read. Text is UTF-8 without a byte-order mark, and the stream is left open.</summary>
public static class ReadingWriter
{
    /// <summary>Writes, for a terminal, the layout, the roles, the size, a corner of the values and the notes.</summary>
    public static void WriteTable(ReadResult read, Stream output, WriteOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(read);
        ArgumentNullException.ThrowIfNull(output);
        ReadingText.Write(read, output, options ?? new());
    }

    /// <summary>Writes the same as JSON, with the whole instance, so that <see cref="InstanceReader"/> reads it back.</summary>
    public static void WriteJson(ReadResult read, Stream output)
    {
        ArgumentNullException.ThrowIfNull(read);
        ArgumentNullException.ThrowIfNull(output);
        WriteJson(read, output, alwaysMatrix: false);
    }

    /// <summary>The same, with the values as a matrix however sparse they are, if the reader shows every cell.</summary>
    internal static void WriteJson(ReadResult read, Stream output, bool alwaysMatrix) => JsonOutput.Document(output, json =>
    {
        json.WriteStartObject();
        JsonReading.WriteFields(json, read);
        json.WritePropertyName("instance");
        new JsonInstanceWriter(read.Instance, json, alwaysMatrix).Write();
        json.WriteEndObject();
    });

    /// <summary>Writes why a file could not be read, with the readings that would work, as JSON.</summary>
    internal static void WriteJson(InputException error, Stream output) => JsonOutput.Document(output, json =>
    {
        json.WriteStartObject();
        json.WriteNumber("format", ResultFormat.Version);
        json.WriteString("error", error.Message);
        json.WriteObject("fault", error.Fault, fault => JsonReading.WriteMessage(json, fault));
        json.WriteEndObject();
    });

    /// <summary>Writes one note or fault as a JSON object.</summary>
    internal static void WriteJson(ReadMessage message, Stream output)
    {
        ArgumentNullException.ThrowIfNull(message);
        ArgumentNullException.ThrowIfNull(output);
        JsonOutput.Document(output, json =>
        {
            json.WriteStartObject();
            JsonReading.WriteMessage(json, message);
            json.WriteEndObject();
        });
    }
}
