using Evenhand.Formats.Reading.Headings;
using Evenhand.Formats.Reading.Messages;
using Evenhand.Formats.Reading.Roles;
using Evenhand.Formats.Reading.Text;

namespace Evenhand.Formats.Reading.Layouts;

/// <summary>Speaks up where a grid of numbers whose headings say little has the shape of something else.</summary>
internal static class BareGridDoubts
{
    private const int MostColumnsOfRecords = 8;
    private const int FewestRows = 6;
    private const int FewestNumbered = 3;

    public static void Note(DataRegion region, GridHeader header, Axis rows, Axis columns)
    {
        ReadOptions options = region.Source.Options;
        if (options.Ranks is not null || region.Source.Notes.Any(note => note.IsDoubt) || columns.Lines.Count < 2
            || region.Asked.With(LineRole.Value).Length > 0)
        {
            return;
        }

        bool isBare = !header.Exists && columns.Lines.Count >= FewestNumbered;
        bool isUnnamed = isBare && header.NameColumns.Length == 0 && options.RowNames is null && rows.Lines.Count >= FewestRows;
        if (isBare && options.Header is null && CountsUp(region.SampleRow(region.Top)) && rows.Lines.Count > 1)
        {
            region.Source.Note(ReadDoubts.RowLikeHeadings());
        }
        else if (isUnnamed && FindPair(region, columns.Lines) is var (agents, items))
        {
            region.Source.Note(ReadDoubts.RowsLikePairs(agents, items, columns.Lines[^1]));
        }
        else if (isUnnamed && CountsUp(region.SampleColumn(columns.Lines[0], skip: 0)))
        {
            region.Source.Note(ReadDoubts.ColumnLikeNames());
        }
        else if (header.NameColumns.Length > 0 && rows.IsAgents && options.Keep.Count == 0 && MayBeChoices(region, header, columns))
        {
            region.Source.Note(ReadDoubts.NumbersLikeChoices(columns.Lines[0], columns.Lines[^1]));
        }
    }

    private static bool CountsUp(List<string> cells) => cells.Count > 0 && cells.Index().All(cell => cell.Item == $"{cell.Index + 1}");

    /// <summary>Two columns that together name each row once, the first in runs as a sorted export has it.</summary>
    private static (int Agents, int Items)? FindPair(DataRegion region, List<int> columns)
    {
        List<int> keys = columns.Count > MostColumnsOfRecords ? [] : columns[..^1].FindAll(column => Wholes(region, column) is not null);
        foreach (int agents in keys)
        {
            List<string> people = Wholes(region, agents)!;
            int distinct = people.Distinct().Count();
            bool isInRuns = distinct > 1 && 2 * distinct <= people.Count
                && people.Zip(people.Skip(1)).Count(pair => pair.First != pair.Second) == distinct - 1;
            foreach (int items in keys.Where(other => isInRuns && other != agents))
            {
                List<string> chosen = Wholes(region, items)!;
                if (!Labels.AreDistinct(chosen) && people.Zip(chosen).Distinct().Count() == people.Count)
                {
                    return (agents, items);
                }
            }
        }

        return null;
    }

    /// <summary>
    /// No row repeats a number. Either the headings are ranks, or they only count, as "topic_1" does, and the numbers fill a range that is
    /// wider than the row.
    /// </summary>
    private static bool MayBeChoices(DataRegion region, GridHeader header, Axis columns)
    {
        int skip = header.Rows.Count > 0 ? 1 : 0;
        List<string> cells = [.. columns.Lines.Take(MostColumnsOfRecords).SelectMany(column => region.SampleColumn(column, skip))];
        List<long> numbers = [.. cells.Select(cell => NumberText.TryWhole(cell, out long whole) ? whole : -1).Distinct()];
        bool fillARange = columns.Lines.Count is >= FewestNumbered and <= MostColumnsOfRecords && region.Rows.Count - skip >= FewestRows
            && columns.Names.Select(name => name.TrimEnd("0123456789".ToCharArray())).Distinct().Count() == 1
            && numbers.Count > columns.Lines.Count && numbers.Min() >= 0 && 3 * numbers.Count <= 2 * cells.Count
            && 2 * numbers.Count > numbers.Max() - numbers.Min();
        return (fillARange || columns.Names.TrueForAll(name => Ordinals.RankIn(CellText.WordKey(name)) is not null))
            && region.RowsDiffer(columns.Lines, skip);
    }

    private static List<string>? Wholes(DataRegion region, int column) =>
        region.SampleColumn(column, skip: 0) is var cells && cells.TrueForAll(cell => NumberText.TryWhole(cell, out _)) ? cells : null;
}
