using System.Runtime.InteropServices;
using System.Text.Json;
using Evenhand.Formats.Reading;
using Evenhand.Formats.Reading.Json;
using Evenhand.Formats.Reading.Layouts;
using Evenhand.Formats.Reading.Messages;
using Evenhand.Formats.Reading.PrefLib;
using Evenhand.Formats.Reading.Saved;
using Evenhand.Formats.Reading.Tables;
using Evenhand.Formats.Reading.Text;

namespace Evenhand.Formats;

/// <summary>
/// Reads an instance from a table (CSV, TSV, a workbook or pasted text), npy, JSON, PrefLib or the web page's file, as its content shows.
/// </summary>
public static class InstanceReader
{
    /// <summary>Reads the file at <paramref name="path"/>.</summary>
    /// <exception cref="InputException">The file cannot be opened or understood, or is ambiguous.</exception>
    public static ReadResult ReadFile(string path, ReadOptions? options = null) => Read(InputBytes.FromFile(path), path, options);

    /// <summary>Reads the stream to its end, and leaves it open. It need not be seekable. The name is for messages.</summary>
    /// <exception cref="InputException">The input cannot be understood, or is ambiguous.</exception>
    public static ReadResult Read(Stream input, string name, ReadOptions? options = null) =>
        Read(InputBytes.FromStream(input, name), name, options);

    /// <summary>Reads the bytes of a file. The name is for messages.</summary>
    /// <exception cref="InputException">The input cannot be understood, or is ambiguous.</exception>
    public static ReadResult Read(ReadOnlyMemory<byte> content, string name, ReadOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(name);
        InputBytes.CheckLength(content.Length, name);
        return FileKind.IsSavedTable(content.Span)
            ? OpenSaved(content.Span, name, options ?? new())
            : Read(new Source(name, options ?? new()), (source, sides) => ReadValues(source, content, sides));
    }

    /// <summary>Reads an instance that is a value in a larger JSON document. The name is for messages.</summary>
    /// <exception cref="InputException">The value is not an instance.</exception>
    public static ReadResult ReadJson(JsonElement instance, string name, ReadOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(name);
        return instance.ValueKind is JsonValueKind.Object or JsonValueKind.Array
            ? Read(new Source(name, options ?? new()), (source, sides) => ReadJson(source, JsonMarshal.GetRawUtf8Value(instance), sides))
            : throw new InputException(name, "an instance is an object with the key 'valuations'");
    }

    private static ReadResult Read(Source source, Func<Source, List<Table>, ReadResult> readValues) => source.Building(() =>
        readValues(source, [.. source.Options.SideTables.Select(side => TableReader.First(source.Beside(side.Name), side.Content))]));

    /// <summary>A method of its own, so that reading any other file does not load the JSON library.</summary>
    private static ReadResult OpenSaved(ReadOnlySpan<byte> content, string name, ReadOptions options) =>
        SavedTable.Open(name, content, table => ReadSaved(table, name, options));

    private static ReadResult ReadSaved(SavedTable table, string name, ReadOptions options) =>
        Read(new Source(name, table.WithLimitsByDate(options)), (source, sides) =>
        {
            Refuse(source, "a table saved by the web page", options.Levels is null ? TableOption(options) : Remedy.Ask(ReadOption.Levels));
            return TableReader.Finish(table.Read(source), sides);
        });

    private static ReadResult ReadValues(Source source, ReadOnlyMemory<byte> content, List<Table> sides)
    {
        ReadOptions options = source.Options;
        if (FileKind.IsWorkbook(content.Span))
        {
            string format = FileKind.IsNpy(content.Span) ? "a NumPy array" : "a workbook";
            Refuse(source, format, options.Delimiter is not null ? Remedy.Ask(ReadOption.Delimiter) : null);
            return new OtherReadings(source, Workbook.Read(source, content), sides).Read();
        }

        ReadOnlySpan<byte> utf8 = TextDecoder.ToUtf8(source, content.Span);
        if (FileKind.IsJson(utf8))
        {
            return ReadJson(source, utf8, sides);
        }

        Refuse(source, "a text file", options.Sheet is not null ? Remedy.Ask(ReadOption.Sheet) : null);
        if (PrefLibHeader.Matches(utf8))
        {
            Refuse(source, "a PrefLib file", TableOption(options));
            return TableReader.Finish(PrefLibReader.Read(source, utf8), sides);
        }

        FileKind.RefuseMarkup(source, utf8);
        return new OtherReadings(source, [new("", DelimitedText.Read(source, utf8))], sides).Read();
    }

    private static ReadResult ReadJson(Source source, ReadOnlySpan<byte> utf8, List<Table> sides)
    {
        Refuse(source, "JSON", TableOption(source.Options));
        return source.Levels.HasNumbers || source.Levels.HasBlank
            ? throw source.Error(OptionFaults.DoesNotApply(Remedy.Ask(ReadOption.Levels), "JSON", " for a number or for 'blank'"))
            : TableReader.Finish(JsonInstanceReader.Read(source, utf8), sides);
    }

    /// <summary>The first option given that only a table can honour.</summary>
    private static Remedy? TableOption(ReadOptions options) => options switch
    {
        { Sheet: not null } => Remedy.Ask(ReadOption.Sheet),
        { Transpose: true } => Remedy.Ask(ReadOption.Transpose),
        { Delimiter: not null } => Remedy.Ask(ReadOption.Delimiter),
        { Header: { } header } => Remedy.Set(ReadOption.Header, header),
        { RowNames: { } names } => Remedy.Set(ReadOption.RowNames, names),
        { Ranks: { } ranks } => Remedy.Set(ReadOption.Ranks, ranks),
        { AgentColumn: not null } => Remedy.Ask(ReadOption.AgentColumn),
        { ItemColumn: not null } => Remedy.Ask(ReadOption.ItemColumn),
        { ValueColumn: not null } => Remedy.Ask(ReadOption.ValueColumn),
        { Ignore.Count: > 0 } => Remedy.Ask(ReadOption.Ignore),
        { Keep.Count: > 0 } => Remedy.Ask(ReadOption.Keep),
        _ => null,
    };

    private static void Refuse(Source source, string format, Remedy? given)
    {
        if (given is not null)
        {
            throw source.Error(OptionFaults.DoesNotApply(given, format));
        }
    }
}
