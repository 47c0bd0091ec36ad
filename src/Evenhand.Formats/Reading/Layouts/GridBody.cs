using Evenhand.Formats.Reading.Headings;
using Evenhand.Formats.Reading.Messages;
using Evenhand.Formats.Reading.Roles;
using Evenhand.Formats.Reading.Tables;

namespace Evenhand.Formats.Reading.Layouts;

/// <summary>The rows of a grid between its header and whatever follows it: a poll's count of answers, or remarks.</summary>
internal sealed class GridBody
{
    private readonly DataRegion region;
    private readonly Table table;
    private readonly GridHeader header;
    private readonly Exclusions exclusions;

    public GridBody(DataRegion region, GridHeader header, Exclusions exclusions)
    {
        this.region = region;
        this.header = header;
        this.exclusions = exclusions;
        table = region.Table;
        if (region.IsOwnGrid || header.NameColumns.Length == 0)
        {
            Rows = header.Body;
            return;
        }

        List<int> body = header.Body;
        int count = body.FindIndex(IsPollCount);
        HasPollCount = count > 0;
        int end = HasPollCount ? count : FindRemarks(body);
        if (!header.Exists && region.Title is [.., int title] && title + 1 == region.Top)
        {
            RefuseLoneName(title, "a title", body[..end]);
        }

        if (!HasPollCount && end < body.Count)
        {
            RefuseLoneName(body[end], "a remark", body[..end]);
        }

        region.NoteSkipped(body[end..], "below the table");
        Rows = new(end);
        foreach (int row in body.Take(end))
        {
            if (RepeatsHeader(row))
            {
                region.NoteSkipped([row], "as a repeat of the header");
            }
            else
            {
                Rows.Add(row);
            }
        }
    }

    public List<int> Rows { get; }

    public bool HasPollCount { get; }

    private int NameColumn => header.NameColumns[0];

    private static bool IsTally(ReadOnlySpan<char> cell) => cell.Count(':') == 2 && !cell.ContainsAnyExceptInRange('0', ':');

    /// <summary>Doodle counts each slot's answers as "2:0:1". Values beside such a cell show it to be a time.</summary>
    private bool IsPollCount(int row) =>
        region.Columns[region.Columns.Count / 2] is var probe && probe != region.Timestamp && probe != NameColumn
        && IsTally(table[row, probe]) && region.Columns.TrueForAll(
            column => column == NameColumn || !region.Source.Levels.IsValue(table[row, column]));

    /// <summary>Where the remarks begin that stand alone under an empty row, or the count of rows if there are none.</summary>
    private int FindRemarks(List<int> body)
    {
        int end = body.Count;
        for (int index = body.Count - 1; index > 0 && region.Columns.Count > 1 && region.Filled(body[index]) == 1; index--)
        {
            string name = table.Name(body[index], NameColumn);
            if (name.Length == 0 || HeadingLookup.Of(name).MayNameConstraint() || exclusions.Keeps(name))
            {
                break;
            }

            end = body[index] > body[index - 1] + 1 || name.StartsWith("# ", StringComparison.Ordinal) ? index : end;
        }

        return end;
    }

    /// <summary>Someone who gave no values looks just like a title or a remark, and must not be left out on a guess.</summary>
    private void RefuseLoneName(int row, string otherwise, List<int> body)
    {
        string name = table.Name(row, NameColumn);
        bool hasItsCells = table.Delimiter is null or '\t' || table.Width(row) > region.Columns[^1];
        if (name.Length > 0 && !exclusions.Ignores(name) && hasItsCells && region.Filled(row) == 1
            && Labels.MayBeName(name, body.ConvertAll(header.RowName)))
        {
            throw region.Error(ReadFaults.UnsureOfLoneName(name, otherwise), row, NameColumn);
        }
    }

    private bool RepeatsHeader(int row) => header.Exists && region.Columns.Count > 1 && !table[row, NameColumn].IsEmpty
        && table[row, NameColumn].SequenceEqual(table[region.Top, NameColumn])
        && region.Columns.TrueForAll(column => table[row, column].SequenceEqual(table[region.Top, column]));
}
