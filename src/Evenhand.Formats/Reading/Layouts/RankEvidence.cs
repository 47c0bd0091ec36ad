using Evenhand.Formats.Reading.Headings;
using Evenhand.Formats.Reading.Messages;
using Evenhand.Formats.Reading.Roles;
using Evenhand.Formats.Reading.Tables;
using Evenhand.Formats.Reading.Text;

namespace Evenhand.Formats.Reading.Layouts;

/// <summary>
/// Decides whether a table's numbers are ranks. Read as values, ranks would give everyone her last choice.
/// Words can settle it. Numbers alone can only raise a doubt, since 3, 2, 1 are also points.
/// </summary>
internal static class RankEvidence
{
    private const int FewestRanks = 3;
    private const int FewestWithTwoRanks = 5;
    private const int HeadingsSampled = 50;

    /// <summary>In a large table, the first cells are enough to look at.</summary>
    private const int CellsSampled = 10_000;

    private static readonly string[] RankWords =
        ["rank", "ranks", "ranking", "rankings", "ranked", "rang", "rangfolge", "reihenfolge", "classez", "classement", "ordena", "ordene",
            "rangschik"];

    private static readonly string[] Best =
        ["best", "first", "top", "most", "highest", "favorite", "favourite", "preferred", "beste", "meilleur", "mejor"];
    private static readonly string[] Worst = ["worst", "last", "least", "lowest", "not", "bad", "schlechteste", "pire", "peor"];
    private static readonly string[] Fillers = ["is", "being", "means", "as", "for", "the", "your", "my", "you"];

    private enum ScaleWording
    {
        HigherIsBetter,
        Silent,
        MentionsRanks,
        OneIsBest,
    }

    public static bool? OfGrid(DataRegion region, Axis agents, Axis items)
    {
        Axis columns = agents.IsRows ? items : agents;
        List<ScaleWording> headings = [.. columns.Lines.Take(HeadingsSampled).Select(region.LabelName)
            .Select(label => Judge(FormHeadings.IsGridQuestion(label) ? FormHeadings.Split(label).Question : label))];
        List<ScaleWording> said = [headings.DefaultIfEmpty(ScaleWording.Silent).Min(), .. region.Captions().Select(Judge)];
        IEnumerable<IEnumerable<CellAddress>> cellsOfEach =
            agents.Lines.Select(agent => items.Lines.Select(item => agents.At(agent, item)));
        return Decide(
            region,
            said.Contains(ScaleWording.HigherIsBetter) ? ScaleWording.HigherIsBetter : said.Max(),
            cellsOfEach,
            items.Lines.Count);
    }

    public static bool? OfList(DataRegion region, PairColumns columns, int values, List<int> rows)
    {
        ScaleWording said = !columns.HasHeader ? ScaleWording.Silent
            : Judge(region.LabelName(values)) is var wording
                && (wording == ScaleWording.MentionsRanks || (wording == ScaleWording.Silent && region.HeadingOf(values) == Heading.Rank))
                ? ScaleWording.OneIsBest
            : wording;
        if (region.Asked[values] == LineRole.Rank || region.Origin.IsConference())
        {
            return region.Source.Options.Ranks ?? region.Asked[values] == LineRole.Rank;
        }

        // Scores are told from ranks by the first few, without grouping the rows.
        bool mayBeRanks = region.SampleColumn(values)
            .TrueForAll(cell => !NumberText.TryParse(cell, out _) || NumberText.TryWhole(ChoiceText.ItemName(cell), out _));
        IEnumerable<IEnumerable<CellAddress>> cellsOfEach = rows.Take(mayBeRanks && !region.HoldsText(values) ? CellsSampled : 0)
            .GroupBy(row => region.Table.Name(row, columns.Agents[0]), row => new CellAddress(row, values));
        return Decide(region, said, cellsOfEach, int.MaxValue);
    }

    private static bool? Decide(DataRegion region, ScaleWording said, IEnumerable<IEnumerable<CellAddress>> cellsOfEach, int items)
    {
        Source source = region.Source;
        if (source.Options.Ranks is not null || region.IsOwnGrid || said == ScaleWording.HigherIsBetter)
        {
            return source.Options.Ranks == true;
        }

        if (said == ScaleWording.OneIsBest)
        {
            return true;
        }

        List<List<long>>? numbers = Numbers(region.Table, cellsOfEach, said == ScaleWording.Silent ? items : int.MaxValue);
        bool mostlyRank = numbers is { Count: > 0 } && 2 * numbers.Count(IsRanking) >= numbers.Count;
        if (said == ScaleWording.MentionsRanks && mostlyRank)
        {
            return true;
        }

        // A 1 and a 2 are also maybe and yes, so only many people with exactly those are a hint.
        bool hints = said == ScaleWording.MentionsRanks ? numbers is not { Count: 0 }
            : mostlyRank && numbers!.Count > 1 && (numbers.Exists(own => own.Count >= FewestRanks && IsRanking(own))
                || (numbers.Count >= FewestWithTwoRanks && numbers.TrueForAll(own => own is [1, 2] or [2, 1])));
        if (hints && !source.Levels.RelabelsNumbers)
        {
            source.Note(ReadDoubts.NumbersLikeRanks());
        }

        return hints ? false : null;
    }

    /// <summary>From 1 up, with few ties and few gaps.</summary>
    private static bool IsRanking(List<long> numbers) =>
        numbers.Min() == 1 && 4 * numbers.Distinct().Count() >= 3 * numbers.Count && 4 * numbers.Max() <= 5 * numbers.Count;

    /// <summary>The numbers above 0 of the first people who have any; null as soon as one is no possible rank.</summary>
    private static List<List<long>>? Numbers(Table table, IEnumerable<IEnumerable<CellAddress>> cellsOfEach, int largest)
    {
        List<List<long>> all = [];
        long cellsLeft = CellsSampled;
        foreach (IEnumerable<CellAddress> cells in cellsOfEach.Take(DataRegion.SampleSize).TakeWhile(_ => cellsLeft > 0))
        {
            List<long> own = [];
            foreach (CellAddress cell in cells)
            {
                cellsLeft--;
                ReadOnlySpan<char> text = table[cell].EndsWith(".0") ? table[cell][..^2] : table[cell];
                if (NumberText.TryWhole(text, out long number) ? number > largest : NumberText.TryParse(text, out NumberText other)
                    && !other.IsNegative)
                {
                    return null;
                }

                if (NumberText.TryWhole(text, out _) && number > 0)
                {
                    own.Add(number);
                }
            }

            all.AddRange(own.Count > 0 ? [own] : []);
        }

        return all;
    }

    /// <summary>Reads "1 = best" or "5 being the highest", and failing that the word "rank".</summary>
    private static ScaleWording Judge(string text)
    {
        List<string> words = Ordinals.Words(CellText.WordKey(text));
        words.RemoveAll(Fillers.Contains);
        foreach ((string word, string next) in words.Zip(words.Skip(1)))
        {
            if (NumberText.TryWhole(word, out long number) && (Best.Contains(next) || Worst.Contains(next))
                && (number == 1 || words.Contains("1") || text.Contains('=')))
            {
                return Best.Contains(next) == (number == 1) && number > 0 ? ScaleWording.OneIsBest : ScaleWording.HigherIsBetter;
            }
        }

        bool saysOrder = words.Contains("order") && words.Exists(Ordinals.IsChoiceWord);
        return saysOrder || words.Exists(RankWords.Contains) ? ScaleWording.MentionsRanks : ScaleWording.Silent;
    }
}
