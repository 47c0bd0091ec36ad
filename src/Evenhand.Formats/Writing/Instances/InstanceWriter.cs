using System.Text.Json;
using Evenhand.Formats.Writing;
using Evenhand.Formats.Writing.Instances;
using Evenhand.Formats.Writing.Json;

namespace Evenhand.Formats;

/// <summary>Writes an instance so that <see cref="InstanceReader"/> reads all of it back.</summary>
public static class InstanceWriter
{
    /// <summary>
    /// Writes the instance as indented JSON in UTF-8: the values as a matrix, or as maps if they are many and nearly all 0. The stream is
    /// left open.
    /// </summary>
    public static void WriteJson(Instance instance, Stream output)
    {
        ArgumentNullException.ThrowIfNull(output);
        JsonOutput.Document(output, writer => WriteJson(instance, writer));
    }

    /// <summary>Writes the instance as one JSON object, which may be a value in a larger document.</summary>
    public static void WriteJson(Instance instance, Utf8JsonWriter writer)
    {
        ArgumentNullException.ThrowIfNull(instance);
        ArgumentNullException.ThrowIfNull(writer);
        new JsonInstanceWriter(instance, writer).Write();
    }

    /// <summary>
    /// Writes the instance as a CSV grid in UTF-8, a row for each agent, with its constraints in further rows and columns. The stream is
    /// left open.
    /// </summary>
    public static void WriteCsv(Instance instance, Stream output)
    {
        ArgumentNullException.ThrowIfNull(instance);
        ArgumentNullException.ThrowIfNull(output);
        using StreamWriter writer = TextOutput.Writer(output);
        new GridWriter(instance, writer).Write();
    }

    /// <summary>Writes JSON whose values are a matrix however sparse they are, for a reader that shows every cell.</summary>
    internal static void WriteMatrix(Instance instance, Stream output) =>
        JsonOutput.Document(output, writer => new JsonInstanceWriter(instance, writer, alwaysMatrix: true).Write());
}
