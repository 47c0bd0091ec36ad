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
    /// <exception cref="NotSupportedException">The instance has limits or wishes, which only JSON holds.</exception>
    public static void WriteCsv(Instance instance, Stream output)
    {
        ArgumentNullException.ThrowIfNull(instance);
        ArgumentNullException.ThrowIfNull(output);
        if (instance.Constraints.Limits.Count > 0)
        {
            throw new NotSupportedException("a grid cannot hold limits or wishes; write the instance as JSON");
        }

        using StreamWriter writer = TextOutput.Writer(output);
        new GridWriter(instance, writer).Write();
    }
}
