using Evenhand.Formats.Reading.Headings;
using Evenhand.Formats.Reading.Roles;
using Evenhand.Formats.Reading.Text;

namespace Evenhand.Formats.Reading.Layouts;

/// <summary>Days along one edge, perhaps times along the other, and in each cell the names of those who can come.</summary>
internal static class TimetableLayout
{
    private const int MostColumns = 100;

    public static IEnumerable<LayoutFit> Fit(DataRegion region)
    {
        if (region.Asked.With(LineRole.People) is { Length: > 0 } asked)
        {
            int[] beside = [.. region.Columns.Where(column => column < asked[0] || region.Asked[column] == LineRole.Item)];
            return [new(Evidence.Asked, "you named the columns of people", () => Assign(region, [.. asked], beside))];
        }

        if (region is not { Origin: Origin.Sheet or Origin.Framadate, Columns: [int first, _, ..] and { Count: <= MostColumns } }
            || region.Source.Options is not { Header: not false, Transpose: null } || region.Asked.With(LineRole.Person).Length > 0)
        {
            return [];
        }

        // A row such as "Lunch" may stand among the times.
        bool HoldsTimes(int column) => region.SampleColumn(column) is var labels && labels.FindAll(TimeText.IsTime) is var found
            && 2 * found.Count > labels.Count && TimeText.AreTimes(found);
        int[] times = [.. ((int[])[first, region.Columns[^1]]).Where(HoldsTimes).Take(1)];
        List<int> days = [.. region.Columns.Except(times).Where(column => region.HeadingOf(column) != Heading.Notes)];
        return TimeText.AreTimes(days.Select(region.LabelName))
            && days.SelectMany(column => region.SampleColumn(column)).ToList() is [_, ..] cells
                && 10 * region.CountValues(cells) < cells.Count
            ? [new(Evidence.HeadingsAndCells, "its edges are days and times, and its cells hold names", () => Assign(region, days, times))]
            : [];
    }

    private static TableRoles Assign(DataRegion region, List<int> days, int[] beside)
    {
        char? separator = days.Select(column => ListInCellLayout.Separator(region, column)).FirstOrDefault(found => found is not null);
        IEnumerable<int> times = beside.Where(column => region.Asked[column] is null or LineRole.Item);
        List<TableLine> lines =
        [
            .. ListColumns.Lines(region, times, LineRole.Item, hasHeader: true),
            .. ListColumns.Lines(region, days, LineRole.People, hasHeader: true).Select(line => line with { Separator = separator }),
        ];
        var exclusions = new Exclusions(region.Source);
        lines.RemoveAll(line => exclusions.Ignores(line.Name));
        var rows = new Axis(isRows: true, isAgents: false);
        var columns = new Axis(isRows: false, isAgents: false);
        rows.Lines.AddRange(region.Rows.Skip(1));
        columns.Others.AddRange([.. lines, .. ListColumns.Lines(
            region, region.Columns.Except(lines.Select(line => line.Index)), LineRole.Skip, hasHeader: true, RoleReasons.Unused)]);
        exclusions.RefuseUnmatched();
        List<int> headings = ListColumns.HeadingRows(region, hasHeader: true);
        return new(region, rows, columns) { Layout = "names in a timetable", HeadingRows = headings };
    }
}
