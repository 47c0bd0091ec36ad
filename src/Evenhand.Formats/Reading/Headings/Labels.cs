using Evenhand.Formats.Reading.Tables;
using Evenhand.Formats.Reading.Text;
using Evenhand.Formats.Reading.Values;

namespace Evenhand.Formats.Reading.Headings;

/// <summary>Tells a line of names from a line of values when no heading says which it is.</summary>
internal static class Labels
{
    private const int FewestInSeries = 3;

    /// <summary>So many values in rising order are a chance of 1 in 120.</summary>
    private const int FewestRising = 5;

    /// <summary>
    /// Whether the cells are names, judged against the cells beside them. Null for numbers that may be names: 1, 2, 3 or 101, 102, 205.
    /// </summary>
    public static bool? Judge(Levels levels, List<string> line, List<string> beside)
    {
        (int texts, int recurring) = (0, 0);
        foreach (string cell in line)
        {
            // "First" and "2nd" are as likely to be headings as ranks.
            if (!levels.IsValue(cell) || Ordinals.RankIn(CellText.WordKey(cell)) is not null)
            {
                texts++;
                recurring += beside.Contains(cell) ? 1 : 0;
            }
        }

        // Words that also stand among the values are values that --levels has yet to explain.
        if (texts > 0)
        {
            return 2 * texts >= line.Count && 2 * recurring <= texts;
        }

        List<long> numbers = Wholes(line);
        List<long> others = Wholes(beside);
        if (numbers.Count == 0 || numbers.Count < line.Count || !AreDistinct(line) || beside.Count == 0)
        {
            return false;
        }

        if (numbers.Count > 1 && !beside.Exists(cell => NumberText.TryParse(cell, out _))
            && beside.Exists(cell => levels.Of(cell) is not { IsConflict: true }))
        {
            return true;
        }

        return (numbers.Count >= FewestInSeries ? IsSeries(numbers, others) : IsPairOfCodes(numbers, others)) ? null : false;
    }

    /// <summary>
    /// Whether numbers in the first column, under a heading that says nothing, are likelier to number the rows than to be values:
    /// they count up, or keep rising, or are the only whole numbers.
    /// </summary>
    public static bool MayNumberRows(List<string> column, List<string> beside)
    {
        (List<long> numbers, List<long> others) = (Wholes(column), Wholes(beside));
        return numbers.Count > 1 && numbers.Count == column.Count && beside.Count > 0 && AreDistinct(column)
            && !others.Order().SequenceEqual(numbers)
            && ((CountsUp(numbers) && (numbers.Count >= FewestInSeries || numbers[0] <= 1))
                || (Rises(numbers) && numbers.Count >= FewestRising)
                || (others.Count == 0 && numbers.Count >= FewestInSeries && beside.TrueForAll(cell => NumberText.TryParse(cell, out _))));
    }

    /// <summary>
    /// Whether a cell that stands alone could be one more of the names: no longer than they are, and no heading, sentence or remark.
    /// </summary>
    public static bool MayBeName(string cell, List<string> names) =>
        HeadingLookup.Of(cell) == Heading.None && char.IsLetterOrDigit(cell[0]) && !":.!?".Contains(cell[^1])
        && names.Exists(name => name.AsSpan().Count(' ') >= cell.AsSpan().Count(' '))
        && (!cell.Any(char.IsAsciiDigit) || names.Exists(name => name.Any(char.IsAsciiDigit)));

    /// <summary>Whether the cells are all numbers, and do not count up as row numbers would.</summary>
    public static bool AreNumbersOutOfOrder(List<string> cells) =>
        cells.Count > 0 && cells.TrueForAll(cell => NumberText.TryParse(cell, out _))
            && !(Wholes(cells) is var wholes && wholes.Count == cells.Count && CountsUp(wholes));

    public static bool AreDistinct(List<string> cells) => new HashSet<string>(cells).Count == cells.Count;

    /// <summary>What Microsoft Forms puts in place of the address of someone who did not sign in.</summary>
    public static bool IsAnonymous(ReadOnlySpan<char> text) =>
        CellText.WordKey(text) is "anonymous" or "anonym" or "anonyme" or "anonimo" or "anoniem";

    /// <summary>Counting up from 0 or 1, unless the others are the same ranks; or codes of one length, all above the others.</summary>
    private static bool IsSeries(List<long> numbers, List<long> others)
    {
        long largestOther = others.Count > 0 ? others.Max() : 0;
        return (CountsUp(numbers) && numbers[0] <= 1 && !others.Order().SequenceEqual(numbers))
            || (numbers.Min() > largestOther && numbers.Max() < 10 * numbers.Min()
                && (Rises(numbers) || numbers.Min() / 100 > largestOther));
    }

    /// <summary>Two numbers such as 101 and 102, far above the others.</summary>
    private static bool IsPairOfCodes(List<long> numbers, List<long> others) =>
        numbers.Count == 2 && others.Count > 0 && numbers.Min() >= 100 && numbers.Min() / 10 > others.Max()
            && numbers.Max() < 2 * numbers.Min();

    private static bool Rises(List<long> numbers) => numbers.Zip(numbers.Skip(1)).All(pair => pair.First < pair.Second);

    public static bool CountsUp(List<long> numbers) => Rises(numbers) && numbers[^1] - numbers[0] == numbers.Count - 1;

    public static List<long> Wholes(List<string> cells)
    {
        List<long> wholes = [];
        foreach (string cell in cells)
        {
            if (NumberText.TryWhole(cell, out long whole))
            {
                wholes.Add(whole);
            }
        }

        return wholes;
    }
}
