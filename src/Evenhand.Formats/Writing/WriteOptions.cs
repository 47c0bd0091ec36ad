using Evenhand.Formats.Writing;

namespace Evenhand.Formats;

/// <summary>What <see cref="ResultWriter"/> adds to a result, and how it lays out a table.</summary>
public sealed record WriteOptions
{
    internal const int NarrowestWidth = 40;
    internal const int DefaultWidth = 80;

    /// <summary>Adds each person's explanation to a table, JSON or CSV. A workbook and a report always have them.</summary>
    public bool Explain { get; init; }

    /// <summary>
    /// Lists who holds each item: added to JSON and a report, in place of the list by person in a table, and as the order of CSV and
    /// workbook rows.
    /// </summary>
    public bool ByItem { get; init; }

    /// <summary>What was divided, such as the name of the file, for the heading of a table, a workbook or a report.</summary>
    public string? Title { get; init; }

    /// <summary>The day to print at the head of a report.</summary>
    public DateOnly? Date { get; init; }

    /// <summary>
    /// What was skipped or assumed in reading the input, to be kept with the result's own notes in JSON, a workbook or a report.
    /// </summary>
    public IReadOnlyList<string> ReadingNotes
    {
        get;
        init => field = value ?? throw new ArgumentNullException(nameof(value));
    } = [];

    /// <summary>
    /// What the file knew beside the instance, from <see cref="ReadResult.Facts"/>. With it a result says how many got their first
    /// choice, counts yes and maybe where the values were words, writes money with its sign, groups a repeated chore, and repeats any
    /// doubt about how the file was read.
    /// </summary>
    public InputFacts? Facts { get; init; }

    /// <summary>The division that was divided again, so that the changes also list the people and items that are gone.</summary>
    public PreviousDivision? Previous { get; init; }

    /// <summary>The one person whose calendar is wanted; null for everyone's.</summary>
    public string? Person { get; init; }

    /// <summary>How a table's reader acts on each kind of advice, in a sentence; null where there is no way to name.</summary>
    internal Func<AdviceKind, string?>? RemedyOf { get; init; }

    /// <summary>The same for the kind of a note.</summary>
    internal Func<string, string?>? RemedyOfNote { get; init; }

    /// <summary>Makes the report on a check that of a division.</summary>
    internal EarlierClaims? Claims { get; init; }

    /// <summary>Adds to JSON what the search did.</summary>
    internal bool Statistics { get; init; }

    internal IReadOnlyList<ReadMessage> Doubts => Facts?.Doubts ?? [];

    /// <summary>The columns that a table may fill: 80 unless set, and at least 40.</summary>
    public int Width
    {
        get;
        init => field = value >= NarrowestWidth
            ? value
            : throw new ArgumentOutOfRangeException(nameof(value), $"A table needs at least {NarrowestWidth} columns.");
    } = DefaultWidth;

    /// <summary>Whether a table may use a terminal's bold type and colours. They never carry meaning alone.</summary>
    public bool Color { get; init; }
}
