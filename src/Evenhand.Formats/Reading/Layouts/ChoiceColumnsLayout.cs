using Evenhand.Formats.Reading.Headings;
using Evenhand.Formats.Reading.Messages;
using Evenhand.Formats.Reading.Roles;
using Evenhand.Formats.Reading.Text;

namespace Evenhand.Formats.Reading.Layouts;

/// <summary>
/// A row for each person, with a column each for her first, second and later choices, and perhaps one more for the score of each.
/// </summary>
internal static class ChoiceColumnsLayout
{
    private const int MostColumns = 500;
    private const int MostAnswers = 4;
    private const int NameColumnsTried = 12;

    public static IEnumerable<LayoutFit> Fit(DataRegion region)
    {
        if (region.Asked.With(LineRole.Choice) is { Length: > 0 } asked)
        {
            return [new(Evidence.Asked, "you named the columns of choices", () => AsAsked(region, asked))];
        }

        bool isRuledOut = region.IsOwnGrid || region.Rows.Count < 2 || region.Columns.Count > MostColumns
            || region.Source.Options.Transpose == true;
        return isRuledOut ? [] : ByHeadings(region) ?? ByCells(region);
    }

    private static TableRoles AsAsked(DataRegion region, int[] choices)
    {
        int[] scores = region.Asked.With(LineRole.Value, LineRole.Rank);
        if (scores.Length > 0 && scores.Length != choices.Length)
        {
            throw region.Error(OptionFaults.UnpairedScores(choices.Length, scores.Length), region.Top);
        }

        List<NumberedColumn> numbered = [.. choices.Select((column, index) => new NumberedColumn(column, index + 1, "", false, []))];
        return Assign(region, numbered, scores, ListColumns.HasHeader(region, choices, values: null));
    }

    private static LayoutFit[]? ByHeadings(DataRegion region)
    {
        ReadOptions options = region.Source.Options;
        List<NumberedColumn> numbered = options.Header == false ? [] : NumberedColumn.AllOf(region);
        numbered.RemoveAll(
            column => CellText.IsAmong(region.Label(column.Index), options.Ignore) || region.Asked[column.Index] == LineRole.Skip);
        if (numbered.Exists(column => CellText.IsAmong(region.Label(column.Index), options.Keep)
            || region.Asked[column.Index] is LineRole.Value or LineRole.Rank))
        {
            return [];
        }

        List<List<NumberedColumn>> families =
            [.. numbered.GroupBy(column => column.Stem).Select(family => family.ToList()).Where(family => family.Count > 1)];
        foreach (List<NumberedColumn> items in families.Where(family => family[0].NamesChoice || family[0].NamesItem))
        {
            bool areText = HoldNames(region, items);
            List<NumberedColumn>? scores =
                families.Find(other => other != items && AreScores(region, other, items) && (areText || other[0].NamesScore));
            if (scores is not null)
            {
                int[] partners = [.. items.Select(item => scores.Find(score => score.Place == item.Place)!.Index)];
                return [new(
                    Evidence.HeadingsAndCells,
                    "numbered columns of items pair up with columns of scores",
                    () => Assign(region, items, partners, true))];
            }
        }

        if (families.FindAll(family => AreFromTheFirst(family) && OffersItems(region, family)) is { Count: > 1 } periods)
        {
            List<NumberedColumn> all = [.. periods.SelectMany(period => NumberedColumn.InPeriod(region, period, periods))];
            return [Headed(region, Evidence.HeadingsAndCells, all)];
        }

        // Beside Z, the letters X and Y are names and no ticks.
        List<NumberedColumn> choices = numbered.FindAll(column => column.NamesChoice);
        List<string> cells = [.. choices.SelectMany(column => region.SampleColumn(column.Index))];
        bool areLetters = cells.TrueForAll(cell => cell.Length == 1 && char.IsLetter(cell[0])) && region.CountValues(cells) < cells.Count;
        List<NumberedColumn> named = choices.FindAll(column => areLetters || !region.HoldsValues(column.Index));
        if (named.Count > 1 && (areLetters || HoldNames(region, named)) && AreFromTheFirst(named))
        {
            // A question such as "Why is it your first choice?" has the same words, and answers that no other column has.
            named = [.. named.GroupBy(column => column.Place).SelectMany(rivals => SharingWords(region, [.. rivals], named))];
            List<NumberedColumn> all =
                [.. named, .. choices.Except(named).Where(other => named.Exists(column => column.Stem == other.Stem))];
            return [Headed(region, Evidence.HeadingsAndCells, all)];
        }

        List<NumberedColumn> plain = choices.FindAll(column => column.Words.Count == 1 || column is { IsOrdinal: true, Words.Count: 2 });
        if (plain.Count > 1 && AreFromTheFirst(plain)
            && plain.TrueForAll(column => region.SampleColumn(column.Index).TrueForAll(IsItemNumber)))
        {
            return OfNumbers(region, plain);
        }

        List<NumberedColumn>? listed =
            families.Find(family => (family[0].NamesItem || family[0].Stem.Length == 0) && HoldNames(region, family));
        return listed is not null && ListNames(region, listed.ConvertAll(column => column.Index), skip: 1)
            ? [new(
                Evidence.HeadingsAndCells,
                "numbered columns hold words that no row repeats",
                () => Doubted(region, listed, hasHeader: true))]
            : null;
    }

    /// <summary>Under "Choice 1" stand the numbers of items, unless they repeat in a row as scores do.</summary>
    private static LayoutFit[] OfNumbers(DataRegion region, List<NumberedColumn> choices)
    {
        (int first, int last) = (choices[0].Index, choices[^1].Index);
        LayoutFit fit = Headed(region, Evidence.Headings,
            choices) with
        { Claim = ("the numbers of chosen items", Remedy.Role(first, last, LineRole.Choice)) };
        return region.RowsDiffer(choices.ConvertAll(column => column.Index), skip: 1)
            ? [fit with { Evidence = Evidence.HeadingsAndCells }]
            : [fit, GridLayout.Rival(
                region,
                Evidence.Headings,
                "the values of items with such names",
                Remedy.Role(first, last, LineRole.Value))];
    }

    /// <summary>With no headings, the top row's words stand again below it, and in other columns.</summary>
    private static LayoutFit[] ByCells(DataRegion region)
    {
        bool HoldsNoValue(int column) => region.CountValues(region.SampleColumn(column, skip: 0)) == 0;
        List<int> words = [.. region.Columns.Skip(1).SkipWhile(column => !HoldsNoValue(column)).TakeWhile(HoldsNoValue)];
        if (region.Source.Options.Header == true || words.Count < 2 || region.Rows.Count < 3
            || region.HeadingOf(region.Columns[0]) != Heading.None)
        {
            return [];
        }

        HashSet<string> below = [.. words.SelectMany(column => region.SampleColumn(column))];
        List<string> top = [.. words.Select(region.LabelName).Where(cell => cell.Length > 0)];
        bool crossesColumns = region.SampleColumn(words[0], skip: 0)
            .Intersect(words.Skip(1).SelectMany(column => region.SampleColumn(column, skip: 0))).Any();
        if (region.SampleColumn(region.Columns[0], skip: 0) is var firsts && 2 * firsts.Count(below.Contains) > firsts.Count
            && !Labels.AreDistinct(firsts))
        {
            words.Insert(0, region.Columns[0]);
        }

        List<NumberedColumn> choices = [.. words.Select((column, index) => new NumberedColumn(column, index + 1, "", false, []))];
        return top.Exists(below.Contains) && crossesColumns && ListNames(region, words, skip: 0)
            ? [new(
                Evidence.Cells,
                "it has no headings, and its rows list words without a repeat",
                () => Doubted(region, choices, hasHeader: false))]
            : [];
    }

    /// <summary>
    /// A few answers such as high, medium and low may also stand once in each row, so there must be more words than that.
    /// </summary>
    private static bool ListNames(DataRegion region, List<int> columns, int skip) =>
        region.Rows.Count > 2 && region.RowsDiffer(columns, skip)
        && columns.SelectMany(column => region.SampleColumn(column, skip)).Distinct().Count() > Math.Min(columns.Count, MostAnswers);

    private static LayoutFit Headed(DataRegion region, Evidence evidence, List<NumberedColumn> choices) =>
        new(
            evidence,
            $"headings such as {Phrase.Quote(region.Label(choices[0].Index))} number the choices",
            () => Assign(region, choices, [], true));

    private static TableRoles Doubted(DataRegion region, List<NumberedColumn> choices, bool hasHeader)
    {
        string example = choices.SelectMany(column => region.SampleColumn(column.Index)).First();
        region.Source.Note(ReadDoubts.WordsLikeChoices(example, choices[0].Index, choices[^1].Index));
        return Assign(region, choices, [], hasHeader);
    }

    private static TableRoles Assign(DataRegion region, List<NumberedColumn> choices, int[] scores, bool hasHeader)
    {
        int first = choices.Min(column => column.Place);
        string reason = hasHeader ? RoleReasons.ByHeading : RoleReasons.ByCells;
        List<TableLine> lines = [.. ListColumns.Lines(region, choices.Select(column => column.Index), LineRole.Choice, hasHeader, reason)
            .Select((line, index) => line with
            {
                Place = choices[index].Place - first + 1,
                Partner = scores.Length > 0 ? scores[index] : null,
                Period = choices[index].Period,
            })];
        bool areRanks = scores.Length > 0 && (region.Source.Options.Ranks
            ?? (region.Asked[scores[0]] == LineRole.Rank || (hasHeader && HeadingLookup.Mentions(region.Label(scores[0]), Heading.Rank))));
        lines.AddRange(ListColumns.Lines(region, scores, areRanks ? LineRole.Rank : LineRole.Value, hasHeader, reason));
        lines.AddRange(hasHeader && choices[0].Period.Length == 0 ? Vetoes(region, choices) : []);
        return ListColumns.OfPeople(
            region, scores.Length > 0 ? "pairs of columns for item and score" : "columns of choices", lines, hasHeader, areRanks);
    }

    private static bool IsItemNumber(string cell) => ChoiceText.IsNone(cell) || NumberText.TryWhole(ChoiceText.ItemName(cell), out _);

    /// <summary>Whether the columns share names that no row repeats, and that are not those of the people, as partners' would be.</summary>
    private static bool OffersItems(DataRegion region, List<NumberedColumn> family) => HoldNames(region, family)
        && family.ConvertAll(column => column.Index) is var columns && region.RowsDiffer(columns, skip: 1)
        && region.SampleColumn(columns[0]).Intersect(columns.Skip(1).SelectMany(column => region.SampleColumn(column))).Any()
        && !region.Columns.Take(NameColumnsTried).Except(columns)
            .Where(other => other == region.Columns[0] || region.HeadingOf(other).NamesAgents())
            .Any(other => region.SampleColumn(other).Intersect(region.SampleColumn(columns[0])).Any());

    /// <summary>The columns such as "Cannot do" that name some of the same items.</summary>
    private static IEnumerable<TableLine> Vetoes(DataRegion region, List<NumberedColumn> choices)
    {
        HashSet<string> chosen = [.. choices.SelectMany(column => region.SampleColumn(column.Index))];
        return from column in region.Columns.Except(choices.Select(choice => choice.Index))
               let label = region.LabelName(column)
               where LikingWords.Of(label) == Liking.Never && region.HeadingOf(column) == Heading.None && region.Asked[column] is null
                   && !CellText.IsAmong(label, region.Source.Options.Ignore)
               let separator = ListInCellLayout.Separator(region, column)
               where region.SampleColumn(column).Exists(cell => ChoiceText.Split(cell, separator).Exists(chosen.Contains))
               select new TableLine(column, label, LineRole.Ticks, RoleReasons.ByHeading) { Separator = separator };
    }

    private static bool AreFromTheFirst(List<NumberedColumn> columns) =>
        columns.Min(column => column.Place) <= 1 && columns.Exists(column => column.Place != columns[0].Place);

    private static bool HoldNames(DataRegion region, List<NumberedColumn> columns) =>
        columns.SelectMany(column => region.SampleColumn(column.Index)).Where(cell => !ChoiceText.IsNone(cell))
            .ToList() is { Count: > 0 } cells
        && 2 * region.CountValues(cells) < cells.Count;

    private static bool AreScores(DataRegion region, List<NumberedColumn> scores, List<NumberedColumn> items) =>
        scores.Select(column => column.Place).Order().SequenceEqual(items.Select(column => column.Place).Order())
        && (scores[0].NamesScore || !scores[0].NamesItem) && scores.TrueForAll(column => !region.HoldsText(column.Index))
        && region.HoldsValues(scores[0].Index);

    private static List<NumberedColumn> SharingWords(DataRegion region, List<NumberedColumn> rivals, List<NumberedColumn> all)
    {
        HashSet<string> elsewhere = [.. all.Except(rivals).SelectMany(column => region.SampleColumn(column.Index))];
        List<NumberedColumn> sharing = rivals.FindAll(column => region.SampleColumn(column.Index).Exists(elsewhere.Contains));
        return rivals.Count == 1 ? rivals : sharing.Count > 0 ? sharing : [rivals[0]];
    }
}
