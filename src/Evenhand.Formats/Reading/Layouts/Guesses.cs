using Evenhand.Formats.Reading.Headings;
using Evenhand.Formats.Reading.Tables;
using Evenhand.Formats.Reading.Text;

namespace Evenhand.Formats.Reading.Layouts;

/// <summary>The readings that are worth a trial after a fault, the likeliest first. None is offered until it has built.</summary>
internal static class Guesses
{
    private const int MostColumnsOfPairs = 12;

    public static IEnumerable<Remedy> For(Source source, List<Worksheet> sheets, InputException error)
    {
        Table? table = sheets.Find(sheet => error.Row is not null && sheet.Table.Source.Name == error.InputName)?.Table;
        return table is null ? [] : For(new(table.Under(new(source.Name, source.Options))), error.Row - 1, error.Column - 1);
    }

    /// <summary>The first run of columns that share words which no row repeats, as choices.</summary>
    public static Remedy? AsChoices(DataRegion region, IEnumerable<int> columns)
    {
        List<int> run = [.. columns.Take(DataRegion.SampleSize).SkipWhile(column => !IsShared(column)).TakeWhile(region.HoldsText)];
        return run.Count > 1 && region.RowsDiffer(run, skip: 1) ? Remedy.Role(run[0], run[^1], LineRole.Choice) : null;

        bool IsShared(int column) => region.HoldsText(column) && !region.HeadingOf(column).NamesAgents()
            && region.SampleColumn(column).Intersect(region.SampleColumn(column + 1).Concat(region.SampleColumn(column + 2))).Any();
    }

    private static IEnumerable<Remedy> For(DataRegion region, int? row, int? column)
    {
        (int first, int last) = (region.Columns[0], region.Columns[^1]);
        List<int> texts = [.. region.Columns.Skip(1).Take(DataRegion.SampleSize)
            .Where(other => region.HoldsText(other) && region.HeadingOf(other) == Heading.None)];
        bool isInText = column is int faulty && texts.Contains(faulty);

        // A gap or a failed formula among the names is a fault of that cell, and other columns are no better names for it.
        bool isCellsOwn = (row, column) is (int at, int under)
            && (region.Table[at, under].IsEmpty || CellFailure.Of(region.Table[at, under]) is not null);
        Remedy?[] guesses =
        [
            row == region.Top && region.Source.Options.Header is null ? Remedy.Set(ReadOption.Header, true) : null,
            column == first && region.Source.Options.RowNames is null ? Remedy.Set(ReadOption.RowNames, true) : null,
            texts.Count > 0 && TimeText.AreTimes(region.SampleColumn(first)) ? Remedy.Role(texts[0], texts[^1], LineRole.People) : null,
            AsChoices(region, region.Columns.Skip(1)),
            .. isCellsOwn || (region.HoldsText(first) && !region.Repeats(first)) ? [] : AsPairs(region),
            isInText && ListInCellLayout.Separator(region, column!.Value) is not null ? Remedy.Role($"{column + 1}", LineRole.Ticks) : null,
            isInText && last > first + texts.Count ? Remedy.All(texts.Select(text => Remedy.Role(text, text, LineRole.Attribute))) : null,
        ];
        return guesses.OfType<Remedy>();
    }

    /// <summary>Two columns that together name each row once, the first of which names each person several times.</summary>
    private static IEnumerable<Remedy> AsPairs(DataRegion region)
    {
        int Distinct(params int[] columns) => region.Rows.Select(row => region.Table.Name(row, columns)).Distinct().Count();
        List<int> keys = region.Columns.Count > MostColumnsOfPairs ? [] : region.Columns.FindAll(
            column => region.Rows.TrueForAll(row => !region.Table[row, column].IsEmpty) && Distinct(column) > 1);
        return (from agents in keys
                where 5 * Distinct(agents) <= 4 * region.Rows.Count
                from items in keys
                where items != agents && (region.HoldsText(items) || region.Repeats(items)) && Distinct(agents, items) == region.Rows.Count
                let values = region.Columns.Except([agents, items]).Where(region.HoldsValues).Cast<int?>().LastOrDefault()
                orderby region.HoldsValues(agents), region.HoldsValues(items)
                select Remedy.PairRows(agents, items, values)).Take(2);
    }
}
