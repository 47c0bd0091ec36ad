using Evenhand.Formats.Reading;
using Evenhand.Formats.Reading.Json;
using Evenhand.Formats.Reading.Layouts;
using Evenhand.Formats.Reading.Tables;
using Evenhand.Formats.Reading.Text;

namespace Evenhand.Formats;

/// <summary>Reads an allocation made anywhere: a JSON result, or rows of agent and item in any table form.</summary>
public static class AllocationReader
{
    /// <summary>Reads the file at <paramref name="path"/>. Of the options, only the encoding and the size limit apply.</summary>
    /// <exception cref="InputException">
    /// The file cannot be opened or understood, or names an agent or item that the instance lacks.
    /// </exception>
    public static Allocation ReadFile(string path, Instance instance, ReadOptions? options = null) =>
        ReadResult(InputBytes.FromFile(path), path, instance, options).Allocation;

    /// <summary>
    /// Reads the stream to its end, and leaves it open. The name is for messages. Of the options, only the encoding and the size limit
    /// apply.
    /// </summary>
    /// <exception cref="InputException">The input cannot be understood, or names an agent or item that the instance lacks.</exception>
    public static Allocation Read(Stream input, string name, Instance instance, ReadOptions? options = null) =>
        ReadResult(InputBytes.FromStream(input, name), name, instance, options).Allocation;

    /// <summary>
    /// Reads an earlier division of what was just read, in any form that <see cref="ReadFile"/> takes. People and items may have come
    /// or gone since.
    /// </summary>
    /// <exception cref="InputException">
    /// The file cannot be opened or understood, shares no person or item with the instance, or knows them only by places that have moved.
    /// </exception>
    public static PreviousDivision ReadPreviousFile(string path, ReadResult current, ReadOptions? options = null) =>
        ReadPrevious(InputBytes.FromFile(path), path, current, options);

    /// <summary>As <see cref="ReadPreviousFile"/>, from a stream that is read to its end and left open.</summary>
    /// <exception cref="InputException">The input cannot be understood, or cannot be matched with the instance.</exception>
    public static PreviousDivision ReadPrevious(Stream input, string name, ReadResult current, ReadOptions? options = null) =>
        ReadPrevious(InputBytes.FromStream(input, name), name, current, options);

    /// <summary>The allocation, and what the file says of how it was made. With the facts, an address or an ID names a person too.</summary>
    internal static (Allocation Allocation, RecordedSettings Settings) ReadResult(
        ReadOnlyMemory<byte> content, string name, Instance instance, ReadOptions? options, InputFacts? facts = null)
    {
        ArgumentNullException.ThrowIfNull(instance);
        var bundles = new PendingAllocation(instance);
        bundles.Agents.AddAliases(facts?.Contacts(instance.Agents.Count) ?? []);
        RecordedSettings settings = Fill(SourceOf(name, options), content, bundles);
        return (settings.Rule == Rule.Lottery ? bundles.ToAllocation().AsLotteryOutcome() : bundles.ToAllocation(), settings);
    }

    private static PreviousDivision ReadPrevious(ReadOnlyMemory<byte> content, string name, ReadResult current, ReadOptions? options)
    {
        ArgumentNullException.ThrowIfNull(current);
        Source source = SourceOf(name, options);
        var bundles = new PendingAllocation(current.Instance) { IsPrevious = true };
        bundles.Agents.AddAliases(current.Facts.Contacts(current.Instance.Agents.Count));
        Fill(source, content, bundles);
        PreviousMatch.Check(source, bundles, current.Facts);
        return bundles.ToPrevious();
    }

    private static Source SourceOf(string name, ReadOptions? options) =>
        new(name, new() { Encoding = options?.Encoding, MaxValues = options?.MaxValues });

    internal static RecordedSettings Fill(Source source, ReadOnlyMemory<byte> content, PendingAllocation bundles)
    {
        ReadOnlySpan<byte> utf8 = FileKind.IsWorkbook(content.Span) ? [] : TextDecoder.ToUtf8(source, content.Span);
        if (FileKind.IsJson(utf8))
        {
            JsonAllocationReader.Read(source, utf8, bundles);
            return RecordedSettings.InJson(utf8);
        }

        FileKind.RefuseMarkup(source, utf8);
        Table table = TableReader.First(source, content);
        AllocationRows.Read(table, bundles);
        return RecordedSettings.InRows(table);
    }
}
