using Evenhand.Formats.Reading.Building;
using Evenhand.Formats.Reading.Headings;
using Evenhand.Formats.Reading.Messages;
using Evenhand.Formats.Reading.Restrictions;
using Evenhand.Formats.Reading.Roles;
using Evenhand.Formats.Reading.Tables;
using Evenhand.Formats.Reading.Text;

namespace Evenhand.Formats.Reading.Layouts;

/// <summary>The one path from a table to an instance, whether the table was text or a workbook.</summary>
internal static class TableReader
{
    /// <summary>What OpenReview's own matching makes of its bids.</summary>
    private const string OpenReviewLevels = "Very High=1,High=0.5,Neutral=0,Low=-0.5,Very Low=-1";

    public static ReadResult Read(Source source, List<Worksheet> sheets, List<Table> sideTables) => source.Building(() =>
    {
        (DataRegion region, List<DataRegion> sides) = SheetChoice.Split(source, sheets);
        sides.AddRange(sideTables.Select(table => new DataRegion(table)));
        region.NoteSkipped(region.Title, "above the table");
        region.AskRoles(holdsValues: true);
        if (region.Origin == Origin.OpenReview)
        {
            source.Levels.Assume(source, OpenReviewLevels, region.SampleColumn(region.Columns[^1], skip: 0));
        }

        LayoutFit fit = LayoutChoice.Best(region);
        TableRoles roles = fit.Assign();

        // A list names only those who bid and what was bid on, so its side tables are looked at first, for the others.
        List<TableRoles>? sideRoles = null;
        PendingInstance pending = Build(roles, new(roles, (agents, items) => sideRoles =
            sides.ConvertAll(side => new SideTableLayout(side, agents, items, region.Origin).Assign(mayOnlyList: true))));
        roles.NoteSetAside();
        pending.Tables.Add(roles.Describe(fit.Reason));
        pending.Origin = region.Origin;
        pending.ChoresHeading = roles.LinesWith(LineRole.Item, LineRole.Person, LineRole.Value).Select(line => line.Name)
            .Concat(region.Title.Concat(region.Groups).SelectMany(row => region.SampleRow(row).Take(1)))
            .FirstOrDefault(heading => HeadingLookup.SpeaksOfChores(heading));
        return Finish(pending, sideRoles ?? sides.Select(side => RolesOf(side, pending)));
    });

    /// <summary>Adds side tables, which may name only the people and items that the instance has.</summary>
    public static ReadResult Finish(PendingInstance pending, List<Table> sides) =>
        Finish(pending, sides.Select(side => RolesOf(new(side), pending)));

    /// <summary>The first table in a file: its text, or a workbook's first visible sheet that has cells.</summary>
    public static Table First(Source source, ReadOnlyMemory<byte> content) => FileKind.IsWorkbook(content.Span)
        ? Workbook.Read(source, content, most: 1)[0].Table
        : DelimitedText.Read(source, TextDecoder.ToUtf8(source, content.Span));

    private static TableRoles RolesOf(DataRegion side, PendingInstance pending) =>
        new SideTableLayout(side, pending.Agents, pending.Items, pending.Origin).Assign(mayOnlyList: false);

    /// <summary>The roles alone say how to build the instance: by where the items are named.</summary>
    private static PendingInstance Build(TableRoles roles, ListedInstance listed)
    {
        bool namesChoices = roles.ColumnWith(LineRole.Choice, LineRole.Ranking, LineRole.Ticks) is not null;
        bool namesPairs = roles.ColumnWith(LineRole.Person) is not null && roles.ColumnWith(LineRole.Item) is not null;
        ReadOptions options = roles.Region.Source.Options;
        ReadOption? forGrids = options.Transpose == true ? ReadOption.Transpose
            : namesPairs && options.Keep.Count > 0 ? ReadOption.Keep
            : null;
        return roles.ColumnWith(LineRole.People) is not null ? TimetableReader.Read(roles, listed)
            : !namesChoices && !namesPairs ? new GridReader(roles).Read()
            : forGrids is { } option ? throw roles.Region.Source.Error(OptionFaults.OnlyForGrids(option))
            : namesChoices ? new ChoiceReader(roles, listed).Read()
            : new ListReader(roles, listed).Read();
    }

    private static ReadResult Finish(PendingInstance pending, IEnumerable<TableRoles> sides)
    {
        foreach (TableRoles roles in sides)
        {
            roles.Region.NoteSkipped([.. roles.Region.Title, .. roles.Region.Groups], "above the table");
            SideTableReader.Read(roles, pending);
            roles.NoteSetAside();
            pending.Tables.Add(roles.Describe("it was given beside the values"));
        }

        return pending.Finish();
    }
}
