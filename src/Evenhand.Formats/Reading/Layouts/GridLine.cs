using Evenhand.Formats.Reading.Headings;
using Evenhand.Formats.Reading.Roles;
using Evenhand.Formats.Reading.Text;
using Evenhand.Formats.Reading.Values;

namespace Evenhand.Formats.Reading.Layouts;

/// <summary>A row or column of a grid, with what <see cref="LineRules"/> may ask about it. Its first cells speak for the rest.</summary>
/// <param name="Grid">All the lines.</param>
/// <param name="Axis">The lines that run its way and are still taken for data.</param>
/// <param name="Index">Its place in the table.</param>
/// <param name="Name">The name that it would have as a person or an item.</param>
/// <param name="Label">Its own heading, without any that it shares. Empty if that is a name to take as it stands.</param>
internal sealed record GridLine(GridLines Grid, Axis Axis, int Index, string Name, string Label)
{
    private const int LinesAtAnEdge = 4;
    private const int LinesCompared = 40;
    private const int CellsTried = 2_000;
    private const double Tolerance = 1e-9;

    private Sample? sample;
    private (int Among, List<GridLine> Lines) others;

    public DataRegion Region => Grid.Region;

    public Axis Across => IsColumn ? Grid.Rows : Grid.Columns;

    public bool IsColumn => !Axis.IsRows;

    public Heading Heading { get; } =
        Grid.Region.Origin == Origin.Rallly && !Axis.IsRows && Label.Length > 0 ? Grid.Region.HeadingOf(Index) : HeadingLookup.Of(Label);

    public bool IsOwnAttribute => Region.Version >= 3 && Label.StartsWith(DataRegion.AttributeHeading, StringComparison.Ordinal);

    public int Position => Axis.Lines.BinarySearch(Index);

    public bool IsLast => Index == Axis.Lines[^1];

    public bool IsAtEdge => Position < LinesAtAnEdge || Position >= Axis.Lines.Count - LinesAtAnEdge;

    public bool FollowsAGap => Position > 0 && Axis.Lines[Position - 1] < Index - 1;

    public bool PrecedesNames => IsColumn && Grid.Header.NameColumns is [int names, ..] && Index < names;

    public List<GridLine> Others => others.Among == Axis.Lines.Count ? others.Lines
        : (others = (Axis.Lines.Count, [.. Grid.Remaining(Axis).Where(other => other.Index != Index).Take(LinesCompared)])).Lines;

    /// <summary>Those that are filled.</summary>
    public List<string> Cells => Sampled.Cells;

    public int Values => Sampled.Values;

    public int Numbers => Sampled.Numbers;

    public List<long> Wholes => Sampled.Wholes;

    public bool HoldsOnlyNumbers => Numbers > 0 && Numbers == Cells.Count;

    public bool HasFractions => Cells.Count(cell => NumberText.TryParse(cell, out NumberText number) && !number.IsNegative) > Wholes.Count;

    /// <summary>Whether some number is too large to stand for yes or maybe.</summary>
    public bool IsOffTheScale => Region.Source.Options.Levels is null && Wholes.Exists(whole => whole > Worth.YesValue);

    /// <summary>Whether some cell is a word that is no refusal.</summary>
    public bool SaysYes => Numbers == 0
        && Cells.Distinct().Any(cell => LevelWords.Of(CellText.WordKey(cell)) is not (Level.No or Level.NoAnswer or Level.Conflict));

    private Sample Sampled => sample?.Across == Across.Lines.Count ? sample : sample = TakeSample();

    /// <summary>Whether each of its cells is the sum of the others beside it, where a tick counts as 1.</summary>
    public bool AddsUpTheOthers() => Axis.Lines.Count > 2 && Across.Lines.Exists(across => NumberAt(Index, across) != 0)
        && Across.Lines.TrueForAll(across => NumberAt(Index, across) is var own
            && Math.Abs(Axis.Lines.Sum(line => line == Index ? 0 : NumberAt(line, across)) - own) <= Math.Abs(own) * Tolerance);

    /// <summary>Whether everyone's numbers add up to the same.</summary>
    public bool SharesOutPoints() => Axis.Lines.Count <= LinesCompared
        && Across.Lines.Take(LinesCompared).Select(across => Axis.Lines.Sum(line => NumberAt(line, across))).Distinct().ToList() is [> 0];

    private double NumberAt(int line, int across) => Region.Table[Axis.At(line, across)] is var text && text.IsEmpty ? 0
        : NumberText.TryWhole(text, out long whole) ? whole
        : NumberText.TryParse(text, out NumberText number)
            ? number.ToRational(number.Doubtful == DecimalMark.Point ? DecimalMark.Comma : DecimalMark.Point).ToDouble()
        : LevelWords.Of(CellText.WordKey(text)) switch { Level.Yes or Level.Ok or Level.Cross => 1, Level.Unknown => double.NaN, _ => 0 };

    private Sample TakeSample()
    {
        List<string> cells = [.. Across.Lines.Take(CellsTried).Select(across => Region.Sampled(Axis.At(Index, across)))
            .Where(cell => cell.Length > 0).Take(DataRegion.SampleSize)];
        List<long> wholes = Labels.Wholes(cells);
        int numbers = wholes.Count == cells.Count ? wholes.Count : cells.Count(cell => NumberText.TryParse(cell, out _));
        return new(Across.Lines.Count, cells, numbers == cells.Count ? numbers : Region.CountValues(cells), numbers, wholes);
    }

    private sealed record Sample(int Across, List<string> Cells, int Values, int Numbers, List<long> Wholes);
}
