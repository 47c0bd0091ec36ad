using System.Runtime.InteropServices;
using System.Text.Json;

namespace Evenhand.Formats;

/// <summary>Reads an instance from a table (CSV, TSV, xlsx, xls or pasted text), JSON or PrefLib. The format is found from the content.</summary>
public static class InstanceReader
{
    /// <summary>Reads the file at <paramref name="path"/>.</summary>
    /// <exception cref="InputException">The file cannot be opened or understood, or is ambiguous.</exception>
    public static ReadResult ReadFile(string path, ReadOptions? options = null) => Read(InputBytes.FromFile(path), path, options);

    /// <summary>Reads the stream to its end, and leaves it open. It need not be seekable. The name is for messages.</summary>
    /// <exception cref="InputException">The input cannot be understood, or is ambiguous.</exception>
    public static ReadResult Read(Stream input, string name, ReadOptions? options = null) => Read(InputBytes.FromStream(input, name), name, options);

    /// <summary>Reads the bytes of a file. The name is for messages.</summary>
    /// <exception cref="InputException">The input cannot be understood, or is ambiguous.</exception>
    public static ReadResult Read(ReadOnlyMemory<byte> content, string name, ReadOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(name);
        InputBytes.CheckLength(content.Length, name);
        var source = new Source(name, options);
        try
        {
            return (content.Span.TrimStart(" \r\n"u8).StartsWith("{"u8) ? JsonInstanceReader.Read(source, content.Span) : PlainGrid.Read(source, content.Span)).Finish();
        }
        catch (InvalidInstanceException error)
        {
            throw source.Error(error.Message);
        }
    }

    /// <summary>Reads an instance that is a value in a larger JSON document. The name is for messages.</summary>
    /// <exception cref="InputException">The value is not an instance.</exception>
    public static ReadResult ReadJson(JsonElement instance, string name, ReadOptions? options = null) =>
        instance.ValueKind is JsonValueKind.Object or JsonValueKind.Array
            ? Read(JsonMarshal.GetRawUtf8Value(instance).ToArray(), name, options)
            : throw new InputException(name, "an instance is an object with the key 'valuations'");
}
