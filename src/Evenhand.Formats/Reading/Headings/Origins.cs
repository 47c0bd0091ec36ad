using Evenhand.Formats.Reading.Text;

namespace Evenhand.Formats.Reading.Headings;

/// <summary>The signs by which each program's export is known.</summary>
internal static class Origins
{
    private const int HeadingsTried = 24;

    public static Origin Of(DataRegion region)
    {
        string[] keys = [.. region.Columns.Take(HeadingsTried).Select(column => HeadingLookup.Key(region.Label(column)))];
        bool Has(params string[] headings) => headings.All(keys.Contains);
        return region switch
        {
            { Timestamp: not null } => Origin.Form,
            _ when Has("paper", "preference") && keys.Any(key => HeadingLookup.Of(key) == Heading.Email) => Origin.HotCrp,
            _ when Has("submission id", "bid") || IsEasyChairWithoutHeadings(region) => Origin.EasyChair,
            _ when Has("paper id", "bid", "reviewer email") => Origin.Cmt,
            { Columns: [_, int people, _] } when AreProfiles(region.SampleColumn(people, skip: 0)) => Origin.OpenReview,
            { Columns: [0, 1, 2, _, ..] } when EndsInZone(region.Label(2)) && region.SampleColumn(2).TrueForAll(TimeText.IsMoment) =>
                Origin.Rallly,
            _ when IsFramadate(region) => Origin.Framadate,
            _ => Origin.Sheet,
        };
    }

    /// <summary>The column with the time of each answer to a form. In any language, headings in brackets stand beside it.</summary>
    public static int? Timestamp(DataRegion region) => region.Columns.Take(2).Append(region.Columns[^1])
        .Where(column => region.HeadingOf(column) == Heading.Timestamp
            || (region.Rows.Count > 1 && region.Table.Name(region.Rows[1], column) is var time && time.Contains(':')
                && CellText.IsDate(time) && region.Columns.Exists(other => region.Label(other).EndsWith(']'))))
        .Cast<int?>().FirstOrDefault();

    public static bool IsConference(this Origin origin) => origin >= Origin.HotCrp;

    /// <summary>Whether the cells are OpenReview's profiles, such as "~Ann_Lee1".</summary>
    public static bool AreProfiles(List<string> cells) =>
        cells.Exists(cell => cell[0] == '~') && cells.TrueForAll(cell => cell[0] == '~' || CellText.IsEmail(cell));

    /// <summary>Two numbers and a bid. Only the name bid.csv shows that the reviewer comes first.</summary>
    private static bool IsEasyChairWithoutHeadings(DataRegion region) => region.Columns is [int reviewer, int paper, int bid]
        && Path.GetFileName(region.Source.Name).Contains("bid", StringComparison.OrdinalIgnoreCase)
        && NumberText.TryWhole(region.Label(reviewer), out _) && NumberText.TryWhole(region.Label(paper), out _)
        && region.SampleColumn(bid, skip: 0).TrueForAll(cell => cell is "yes" or "maybe" or "no" or "conflict");

    /// <summary>"Responded on (Europe/Oslo)", in any language.</summary>
    private static bool EndsInZone(ReadOnlySpan<char> label) =>
        label.EndsWith("(UTC)") || (label.EndsWith(')') && label.LastIndexOf('(') is > 0 and int open && label[open..].Contains('/'));

    /// <summary>Framadate leaves the corner empty and ends every line with a comma.</summary>
    private static bool IsFramadate(DataRegion region) => region.Table.Delimiter == ',' && region.Label(region.Columns[0]).IsEmpty
        && region.Rows.TrueForAll(row => region.Table.Width(row) == region.Columns[^1] + 2);
}
