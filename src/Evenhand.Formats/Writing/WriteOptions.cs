namespace Evenhand.Formats;

/// <summary>What <see cref="ResultWriter"/> adds to a result, and how it lays out a table.</summary>
public sealed record WriteOptions
{
    /// <summary>Adds each person's explanation to a table, JSON or CSV. A workbook and a report always have them.</summary>
    public bool Explain { get; init; }

    /// <summary>Lists who holds each item: added to JSON and a report, in place of the list by person in a table, and as the order of CSV and workbook rows.</summary>
    public bool ByItem { get; init; }

    /// <summary>Makes a check in CSV list who holds what, as a division does, in place of its measures.</summary>
    public bool AllocationRows { get; init; }

    /// <summary>What was divided, such as the name of the file, for the heading of a table, a workbook or a report.</summary>
    public string? Title { get; init; }

    /// <summary>What was skipped or assumed in reading the input, to be kept with the result's own notes in JSON, a workbook or a report.</summary>
    public IReadOnlyList<string> ReadingNotes { get; init; } = [];

    /// <summary>The columns that a table may fill: 80 unless set, and at least 40.</summary>
    public int Width
    {
        get;
        init => field = value >= 40 ? value : throw new ArgumentOutOfRangeException(nameof(value), "A table needs at least 40 columns.");
    } = 80;

    /// <summary>Whether a table may use a terminal's bold type and colours. They never carry meaning alone.</summary>
    public bool Color { get; init; }
}
