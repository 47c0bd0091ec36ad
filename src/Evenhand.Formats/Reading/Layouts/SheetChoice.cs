using Evenhand.Formats.Reading.Headings;
using Evenhand.Formats.Reading.Messages;
using Evenhand.Formats.Reading.Tables;
using Evenhand.Formats.Reading.Text;

namespace Evenhand.Formats.Reading.Layouts;

/// <summary>Finds a workbook's one sheet of values, and the sheets that say more of the same people or items.</summary>
internal static class SheetChoice
{
    private const int RowsTried = 20;

    public static (DataRegion Values, List<DataRegion> Sides) Split(Source source, List<Worksheet> all)
    {
        List<Tab> sheets = [.. all.Select(sheet => new Tab(sheet.Name, new(sheet.Table))).Where(sheet => sheet.Region.Rows.Count > 0)];
        if (sheets.Count <= 1)
        {
            string empty = all is [{ Name: "" }] ? "the file is empty" : "the sheet is empty";
            return sheets is [var only] ? (only.Region, []) : throw source.Error(empty);
        }

        if (sheets[0].Name == "Division" && sheets.Exists(sheet => sheet.Name == "Verdict"))
        {
            throw source.Error(ReadFaults.WorkbookIsResult());
        }

        List<Tab> tables = sheets.FindAll(sheet => sheet.Region is { Rows.Count: > 1, Columns.Count: > 1 });
        List<Tab> rivals = tables.FindAll(sheet => !HoldsOnlyConstraints(sheet.Region));
        rivals = rivals.Count > 1 ? rivals.FindAll(sheet => MayHoldValues(sheet.Region)) : rivals;
        Tab[] candidates = [.. rivals];
        rivals.RemoveAll(sheet => candidates.Any(other => other != sheet && Outranks(other.Region, sheet.Region)));
        if (rivals is not [var chosen])
        {
            throw source.Error(ReadFaults.UnsureOfSheet((rivals.Count > 0 ? rivals : sheets).ConvertAll(sheet => sheet.Name)));
        }

        List<Tab> sides =
            tables.FindAll(sheet => sheet != chosen && (HoldsOnlyConstraints(sheet.Region) || Describes(sheet.Region, chosen.Region)));
        string[] skipped = [.. sheets.Except([chosen, .. sides]).Select(sheet => sheet.Name)];
        source.Note(
            $"Read the values from the sheet {Phrase.Quote(chosen.Name)}"
            + $"{(skipped.Length > 0 ? $" and skipped {Phrase.QuotedList(skipped)}" : "")}.");
        return (chosen.Region, sides.ConvertAll(side => side.Region));
    }

    /// <summary>
    /// A sheet gives way to one that it describes, if that one is a form or a list of wishes, or if it has itself no two columns that could
    /// be items, or fewer such columns beside a constraint or a trait. Two plain grids of the same people stay rivals.
    /// </summary>
    private static bool Outranks(DataRegion values, DataRegion sheet) => !ListsWishes(sheet) && Describes(sheet, values)
        && (ListsWishes(values) || (CountOpen(sheet) is int open && open < CountOpen(values) && (open < 2 || HasFacts(sheet))));

    private static bool ListsWishes(DataRegion region) => region.AreResponses || region.Origin.IsConference()
        || (region.Columns.Count <= DataRegion.SampleSize && NumberedColumn.AllOf(region).Count(column => column.NamesChoice) > 1)
        || (region.Columns.Exists(column => region.HeadingOf(column) is Heading.Value or Heading.Rank)
            && region.Repeats(region.Columns[0]));

    private static int CountOpen(DataRegion region) => region.Columns.Skip(1).Take(DataRegion.SampleSize)
        .Count(column => region.HeadingOf(column) == Heading.None && !IsFact(region, column));

    private static bool HasFacts(DataRegion region) =>
        region.Columns.Skip(1).Take(DataRegion.SampleSize).Any(column => IsFact(region, column));

    private static bool IsFact(DataRegion region, int column) => SideTableLayout.MayHoldConstraint(region, column)
        || (region.LabelName(column) is var label
            && (HeadingLookup.IsTrait(label, ofAgents: true) || HeadingLookup.IsTrait(label, ofAgents: false)));

    private static bool HoldsOnlyConstraints(DataRegion region) =>
        (region.HeadingOf(region.Columns[0]).NamesRows() || SideTableLayout.HoldsCategories(region, region.Columns[0]))
        && region.Columns.Skip(1).Where(column => region.HeadingOf(column) != Heading.Notes).ToList() is [_, ..] columns
        && columns.TrueForAll(column => SideTableLayout.MayHoldConstraint(region, column));

    /// <summary>Whether the other has most names of the sheet's first column, and none of its further headings, as a copy would.</summary>
    private static bool Describes(DataRegion sheet, DataRegion values)
    {
        IEnumerable<string> cells = values.Rows.Take(DataRegion.SampleSize).SelectMany(row => values.SampleRow(row))
            .Concat(values.Rows.Select(row => values.Table.Name(row, values.Columns[0])));
        HashSet<string> known = [.. cells.SelectMany(cell => NameFinder.Split(cell).Append(cell))
            .Select(cell => CellText.NameKey(FormHeadings.IsGridQuestion(cell) ? FormHeadings.Split(cell).Item : cell))];
        bool IsKnown(string cell) => known.Contains(CellText.NameKey(cell));
        return sheet.SampleColumn(sheet.Columns[0]) is [_, ..] names && 2 * names.Count(IsKnown) >= names.Count
            && !sheet.Columns.Skip(1).Any(column => sheet.HeadingOf(column) == Heading.None && IsKnown(sheet.LabelName(column)));
    }

    /// <summary>Whether the sheet has values, or words that recur as values do. Instructions have neither.</summary>
    private static bool MayHoldValues(DataRegion region)
    {
        List<string> cells = [.. region.Rows.Skip(1).Take(RowsTried).SelectMany(row => region.SampleRow(row, 1))];
        return 4 * region.CountValues(cells) > cells.Count || !Labels.AreDistinct(cells);
    }

    private sealed record Tab(string Name, DataRegion Region);
}
