using Evenhand.Formats.Reading.Headings;
using Evenhand.Formats.Reading.Roles;
using Evenhand.Formats.Reading.Text;

namespace Evenhand.Formats.Reading.Layouts;

/// <summary>A row for each person, with her ranking, or the boxes that she ticked, in one cell.</summary>
internal static class ListInCellLayout
{
    private const int MostColumns = 100;
    private const int MostOtherNumbers = 2;
    private const int WordsInQuestion = 4;

    private static readonly string[] OrderWords =
        ["order", "rank", "ranking", "ranked", "sort", "reihenfolge", "ordre", "orden", "volgorde"];

    private static readonly string[] TickWords =
        ["tick", "check", "select", "choose", "pick", "which", "when", "available", "availability"];

    public static IEnumerable<LayoutFit> Fit(DataRegion region)
    {
        if (region.Asked.With(LineRole.Ranking, LineRole.Ticks) is { Length: > 0 } asked)
        {
            bool HasHeader() => region.Source.Options.Header
                ?? Split(region, asked[0], Separator(region, asked[0]), skip: 0) is [var top, .. var below]
                && !below.Exists(list => list.Intersect(top).Any());
            return [new(Evidence.Asked, "you named the column of lists", () => Assign(region, asked, HasHeader()))];
        }

        ReadOptions options = region.Source.Options;
        if (region.IsOwnGrid || region.Columns.Count > MostColumns || options.Transpose == true || options.Header == false)
        {
            return [];
        }

        List<int> open =
            region.Columns.FindAll(column => region.Asked[column] is null && !CellText.IsAmong(region.Label(column), options.Ignore)
            && (region.HeadingOf(column) is Heading.None or Heading.Item or Heading.Value or Heading.Rank
                || (region.HeadingOf(column) == Heading.Id && LikingWords.Of(region.LabelName(column)) == Liking.Never))
            && !region.IsBookkeeping(column));

        // The first column holds the names, unless a heading puts them elsewhere.
        bool namesLead = !region.Columns.Skip(1).Any(column => region.HeadingOf(column).NamesAgents());
        List<int> lists = open.FindAll(column => !(namesLead && column == region.Columns[0]) && HoldsLists(region, column));
        List<int> values = lists.Count == 0 ? [] : open.FindAll(column => column != region.Columns[0] && region.HoldsValues(column));
        bool isGrid = values.Count > MostOtherNumbers || values.Exists(column => FormHeadings.IsGridQuestion(region.Label(column)));
        bool ListsTimes(int column) => TimeText.AreTimes(Split(region, column, Separator(region, column)).SelectMany(list => list));
        lists.RemoveAll(column => values.Count > 0 && (isGrid || !SaysList(region, column))
            && (!ListsTimes(column) || values.Exists(other => FormHeadings.IsGridQuestion(region.Label(other)))));

        // Columns such as "Monday" and "Tuesday" that offer the same boxes are one question.
        List<LayoutFit> fits = [];
        while (lists.Count > 0)
        {
            (string first, char? separator) = (region.LabelName(lists[0]), Separator(region, lists[0]));
            bool IsOtherDegree(string other) => LikingWords.Of(other) != Liking.Unsaid && AreDegrees([first, other]);
            HashSet<string> boxes = [.. Split(region, lists[0], separator).SelectMany(list => list)];
            bool IsSibling(int column) => !(namesLead && column == region.Columns[0]) && !region.HoldsValues(column)
                && (AreOneQuestion(first, region.LabelName(column)) || IsOtherDegree(region.LabelName(column)))
                && Split(region, column, separator).Exists(boxes.Overlaps);
            int[] question = [.. open.Where(column => column == lists[0] || IsSibling(column))];
            lists.RemoveAll(question.Contains);
            Evidence evidence = region.HeadingOf(question[0]) == Heading.None ? Evidence.Cells : Evidence.HeadingsAndCells;
            string heading = Phrase.Quote(region.Label(question[0]));
            Remedy remedy = Remedy.All(question.Select(column => Remedy.Role(column, column, RoleOf(region, column, question.Length))));
            fits.Add(new(evidence, $"the cells under {heading} list the same few names", () => Assign(region, question, hasHeader: true))
            {
                Claim = ($"lists of items under {heading}", remedy),
            });
        }

        return fits;
    }

    public static char? Separator(DataRegion region, int column) =>
        ChoiceText.SeparatorOf([.. region.Rows.Skip(1).Take(DataRegion.SampleSize).Select(row => region.Table[row, column].ToString())]);

    /// <summary>Whether the headings are degrees of liking for the same items, as Most, Okay and No are.</summary>
    private static bool AreDegrees(IEnumerable<string> headings) => headings.Select(LikingWords.Of).ToList() is var degrees
        && degrees.Distinct().Count() > 1 && !TimeText.AreTimes(headings);

    /// <summary>The rows of one grid question, or labels that are too short to be questions of their own.</summary>
    private static bool AreOneQuestion(string one, string other) => FormHeadings.IsGridQuestion(one) && FormHeadings.IsGridQuestion(other)
        ? FormHeadings.Split(one).Question == FormHeadings.Split(other).Question
        : Math.Max(one.Count(char.IsWhiteSpace), other.Count(char.IsWhiteSpace)) < WordsInQuestion - 1
            && !Ordinals.Words(CellText.WordKey($"{one} {other}")).Exists(word => OrderWords.Contains(word) || Ordinals.IsChoiceWord(word));

    /// <summary>Whether names recur in different company. The parts of "Yes, please" or "Lee, Ann" do not.</summary>
    private static bool HoldsLists(DataRegion region, int column)
    {
        if (!region.HoldsText(column) || Separator(region, column) is not char separator
            || region.SampleColumn(column).Exists(TimeText.IsMoment))
        {
            return false;
        }

        List<List<string>> lists = [.. Split(region, column, separator).DistinctBy(list => string.Join('\n', list))];
        int mentions = lists.Sum(list => list.Count);
        int names = lists.SelectMany(list => list).Distinct().Count();
        bool changesPlace = lists.SelectMany(list => list.Index()).Distinct().Count() > names;
        bool recurs = 4 * lists.Count(list => list.Count > 1) >= lists.Count && 4 * names <= 3 * mentions && changesPlace;

        // Microsoft Forms ends every list with its separator.
        return recurs || region.SampleColumn(column).TrueForAll(cell => cell.EndsWith(';'));
    }

    private static List<List<string>> Split(DataRegion region, int column, char? separator, int skip = 1) =>
        [.. region.Rows.Skip(skip).Take(DataRegion.SampleSize).Select(row => ChoiceText.Split(region.Table[row, column], separator)).Where(
            list => list.Count > 0)];

    private static bool Mentions(DataRegion region, int column, string[] words) =>
        Ordinals.Words(CellText.WordKey(region.Label(column))).Exists(words.Contains);

    private static bool SaysList(DataRegion region, int column) =>
        Ordinals.Words(CellText.WordKey(region.Label(column))).Exists(Ordinals.IsChoiceWord)
        || Mentions(region, column, [.. OrderWords, .. TickWords]);

    /// <summary>A form lists ticked boxes in its own order, so two orders of the same names are two people's rankings.</summary>
    private static LineRole RoleOf(DataRegion region, int column, int columns)
    {
        if (region.Asked[column] is { } asked)
        {
            return asked;
        }

        char? separator = Separator(region, column);
        List<List<string>> lists = Split(region, column, separator);
        int names = lists.SelectMany(list => list).Distinct().Count();
        HashSet<(string, string)> neighbours = [.. lists.SelectMany(list => list.Zip(list.Skip(1)))];
        bool isOrdered = separator == '>' || Mentions(region, column, OrderWords) || lists.TrueForAll(list => list.Count == names)
            || (!Mentions(region, column, TickWords) && LikingWords.Of(region.LabelName(column)) != Liking.Never
                && (SaysList(region, column) || neighbours.Any(pair => neighbours.Contains((pair.Item2, pair.Item1)))));
        return isOrdered && columns == 1 ? LineRole.Ranking : LineRole.Ticks;
    }

    private static TableRoles Assign(DataRegion region, int[] columns, bool hasHeader)
    {
        char? shared = columns.Select(column => Separator(region, column)).FirstOrDefault(separator => separator is not null);
        bool arePeriods = columns.Length > 1 && !AreDegrees(columns.Select(region.LabelName));
        List<TableLine> lines = [.. ListColumns.Lines(region, columns, LineRole.Ticks, hasHeader)
            .Select(line => line with
            {
                Role = RoleOf(region, line.Index, columns.Length),
                Separator = Separator(region, line.Index) ?? shared,
                Period = !arePeriods ? "" : FormHeadings.IsGridQuestion(line.Name) ? FormHeadings.Split(line.Name).Item : line.Name,
            })];
        return ListColumns.OfPeople(
            region,
            lines[0].Role == LineRole.Ranking ? "a ranking in one cell" : "ticked boxes in one cell",
            lines,
            hasHeader);
    }
}
