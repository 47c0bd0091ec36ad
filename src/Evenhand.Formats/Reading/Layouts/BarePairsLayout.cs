using Evenhand.Formats.Reading.Headings;
using Evenhand.Formats.Reading.Text;

namespace Evenhand.Formats.Reading.Layouts;

/// <summary>
/// Rows of two names and a value with no headings, as OpenReview's matcher takes them. The names must show which are the people.
/// </summary>
internal static class BarePairsLayout
{
    public static IEnumerable<LayoutFit> Fit(DataRegion region)
    {
        ReadOptions options = region.Source.Options;
        if (region.Columns is not [int left, int right, int values] || region.Rows.Count < 2 || options.Header == true
            || options.RowNames is not null
            || region.HeadingOf(left) != Heading.None || region.Label(left).IsEmpty || !region.Source.Levels.IsValue(region.Label(values))
            || region.Asked.With(LineRole.Skip, LineRole.Value).Length > 0)
        {
            return [];
        }

        // Beside answers in words, numbers name people and items.
        bool areAnswers = !region.SampleColumn(values, skip: 0).Exists(cell => NumberText.TryParse(cell, out _));
        bool areNumbered = areAnswers && (region.Repeats(left) || region.Origin == Origin.EasyChair)
            && region.SampleColumn(right, skip: 0).TrueForAll(cell => NumberText.TryWhole(cell, out _));
        bool rightNamesPeople = NamesPeople(region, right);
        if (!areNumbered && !(region.HoldsText(right) && (rightNamesPeople || region.Repeats(left) || region.Repeats(right))))
        {
            return [];
        }

        return [Fit(region, left, right, values, NamesPeople(region, left)), Fit(region, right, left, values, rightNamesPeople)];
    }

    private static bool NamesPeople(DataRegion region, int column) => region.Asked[column] == LineRole.Person
        || (region.SampleColumn(column, skip: 0) is { Count: > 0 } cells
            && cells.TrueForAll(cell => cell[0] == '~' || CellText.IsEmail(cell)
                || HeadingLookup.Of(cell.TrimEnd("0123456789_- ".ToCharArray())) == Heading.Agent));

    private static LayoutFit Fit(DataRegion region, int agents, int items, int values, bool isShown)
    {
        var columns = new PairColumns([agents], [items], values, HasHeader: false);
        bool isSure = isShown || region.Asked[items] == LineRole.Item || (region.Origin == Origin.EasyChair && agents < items);
        return new(
            isSure ? Evidence.Headings : Evidence.Cells,
            "it has no headings, and each row holds two names and a value",
            () => columns.Assign(region))
        {
            Claim = (agents < items ? "rows of person, item and value" : "rows of item, person and value",
                Remedy.PairRows(agents, items, values)),
        };
    }
}
