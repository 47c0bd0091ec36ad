using Evenhand.Formats.Reading.Headings;
using Evenhand.Formats.Reading.Roles;
using Evenhand.Formats.Reading.Tables;

namespace Evenhand.Formats.Reading.Layouts;

/// <summary>The main columns of a table that has a row for each agent and item.</summary>
internal sealed record PairColumns(int[] Agents, int[] Items, int? Value, bool HasHeader)
{
    /// <summary>The columns that tell people apart or mark conflicts.</summary>
    public List<TableLine> Extras { get; init; } = [];

    public TableRoles Assign(DataRegion region)
    {
        var exclusions = new Exclusions(region.Source);
        var rows = new Axis(isRows: true, isAgents: true);
        for (int index = HasHeader ? 1 : 0; index < region.Rows.Count; index++)
        {
            SortRow(region, rows, index, exclusions);
        }

        bool? ranks = Value is int values ? RankEvidence.OfList(region, this, values, rows.Lines) : false;
        bool areRanks = ranks == true;
        List<TableLine> chosen =
        [
            .. ListColumns.Lines(region, Agents, LineRole.Person, HasHeader),
            .. ListColumns.Lines(region, Items, LineRole.Item, HasHeader),
            .. ListColumns.Lines(
                region, Value is int column ? [column] : [], areRanks ? LineRole.Rank : LineRole.Value, HasHeader, RoleReasons.LeftOver),
            .. Extras,
        ];
        Axis columns = ListColumns.Sort(region, chosen, HasHeader, exclusions, listsPairs: true);
        exclusions.RefuseUnmatched();
        string layout = region.Origin switch
        {
            Origin.HotCrp => "HotCRP preferences",
            Origin.EasyChair => "EasyChair bids",
            Origin.Cmt => "CMT bids",
            Origin.OpenReview => "OpenReview scores",
            _ => Value is null ? "rows of person and item" : $"rows of person, item and {(areRanks ? "rank" : "value")}",
        };
        return new(region, rows, columns) { Layout = layout, HeadingRows = ListColumns.HeadingRows(region, HasHeader), AreRanks = ranks };
    }

    /// <summary>A total, or a remark that stands alone under an empty row at the end.</summary>
    private static bool IsAside(DataRegion region, int row, int index) => region.SampleRow(row) is var cells
        && (HeadingLookup.Of(cells[0]) == Heading.Total || cells[0].StartsWith("# ", StringComparison.Ordinal)
            || (cells.Count == 1 && index == region.Rows.Count - 1 && index > 0 && row > region.Rows[index - 1] + 1
                && cells[0].Contains(' ')));

    private static bool IsRowOfUnits(DataRegion region, int row) =>
        region.Table[row, region.First(row)] is "-" && region.SampleRow(row).TrueForAll(cell => cell == "-");

    /// <summary>A spreadsheet's total row may add up the items' numbers too, and so look like a bid.</summary>
    private static bool IsClosingTotal(DataRegion region, int row)
    {
        (Table table, int first) = (region.Table, region.Columns[0]);
        return HeadingLookup.Of(table[row, first]) == Heading.Total
            && region.Rows.Count(other => table[other, first].SequenceEqual(table[row, first])) == 1;
    }

    private void SortRow(DataRegion region, Axis rows, int index, Exclusions exclusions)
    {
        (Table table, int row) = (region.Table, region.Rows[index]);
        bool lacksName = table[row, Agents[0]].IsEmpty || table[row, Items[0]].IsEmpty;
        if (!exclusions.IsEmpty && (exclusions.Ignores(table.Name(row, Agents)) | exclusions.Ignores(table.Name(row, Items))))
        {
            rows.Others.Add(new(row, table.Name(row, Agents), LineRole.Skip, RoleReasons.Asked));
        }
        else if ((lacksName && IsAside(region, row, index)) || IsRowOfUnits(region, row)
            || (index == region.Rows.Count - 1 && IsClosingTotal(region, row)))
        {
            region.NoteSkipped([row], "among the bids");
        }
        else
        {
            rows.Lines.Add(row);
        }
    }
}
