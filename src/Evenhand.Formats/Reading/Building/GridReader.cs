using Evenhand.Common;
using Evenhand.Formats.Reading.Headings;
using Evenhand.Formats.Reading.Restrictions;
using Evenhand.Formats.Reading.Roles;
using Evenhand.Formats.Reading.Tables;
using Evenhand.Formats.Reading.Values;

namespace Evenhand.Formats.Reading.Building;

/// <summary>Reads a table in which each cell of data is one agent's value for one item.</summary>
internal sealed class GridReader(TableRoles roles)
{
    private readonly DataRegion region = roles.Region;
    private readonly Table table = roles.Region.Table;
    private readonly LineNames names = new(roles);
    private readonly Axis rows = roles.Rows;
    private readonly Axis columns = roles.Columns;

    private Axis Agents => rows.IsAgents ? rows : columns;

    private Axis Items => rows.IsAgents ? columns : rows;

    public PendingInstance Read()
    {
        InputLimits.CheckSize(region.Source, Agents.Lines.Count, Items.Lines.Count);
        names.Settle(columns);
        names.Settle(rows);
        CheckRowLengths();
        var values = new ValueReader(table, region.Origin, roles.AreRanks, OwnerOf);
        int[] valueColumns = [.. columns.Lines];
        foreach (int row in rows.Lines)
        {
            foreach (int column in valueColumns)
            {
                values.Survey(row, column);
            }
        }

        IEnumerable<string> question = roles.IsForm ? [region.LabelName(columns.Lines.FirstOrDefault())] : [];
        string? legend = region.SkippedRows.Select(row => Ticks.InLegend(row.Text)).FirstOrDefault(said => said is not null);
        values.Settle(Items.Names, isGrid: true, roles.IsPoll, legend ?? string.Join(' ', question.Concat(region.Captions())));
        string kind = roles.IsForm ? "a form's answers" : values.IsPoll ? "a poll" : values.HasRanks ? "a grid of ranks" : roles.Layout;
        roles.Layout = $"{kind} with people in {Agents.Noun}s";
        var pending = new PendingInstance(region.Source, roles.Layout, Agents.Names, Items.Names);
        values.Describe(pending);
        pending.Facts.AgentsAreNumbered = !names.AreNamed(Agents);
        pending.Facts.ItemsAreNumbered = !names.AreNamed(Items);
        (List<string>? emails, List<string>? ids) = rows.IsAgents ? LineNames.Contacts(roles, rows.Lines) : (columns.Names, null);
        pending.SetContacts(emails, ids);
        for (int down = 0; down < rows.Lines.Count; down++)
        {
            int row = rows.Lines[down];
            for (int across = 0; across < valueColumns.Length; across++)
            {
                values.Store(pending, rows.IsAgents ? down : across, rows.IsAgents ? across : down, new(row, valueColumns[across]));
            }
        }

        new ConstraintCells(region, pending).Read([.. columns.Others, .. rows.Others], line =>
        {
            (Axis owners, Axis holder) = line.IsOfAgents ? (Agents, Items) : (Items, Agents);
            return owners.Lines.Select((owner, index) => (index, holder.At(line.Index, owner)));
        });
        pending.OtherMeanings.AddRange(MayLieTheOtherWay() ? [Remedy.Set(ReadOption.Transpose, true)] : []);
        return pending;
    }

    /// <summary>A row that is short may have lost a cell anywhere. Only tabs at the end of a line get trimmed away innocently.</summary>
    private void CheckRowLengths()
    {
        if (table.Delimiter is null or '\t' || columns.Lines.Count == 0)
        {
            return;
        }

        foreach (int row in rows.Lines)
        {
            if (table.Width(row) <= columns.Lines[^1])
            {
                string cause = $"this row has {English.Count(table.Width(row), "cell")} and needs {columns.Lines[^1] + 1}; "
                    + "fill in the missing values, with 0 for none";
                throw table.Error(cause, row, table.Width(row));
            }
        }

        // An unquoted 1,200 pushes the rest of its row along, unnoticed if the last cell was empty.
        int width = table.Width(region.Top);
        if (table.Delimiter == ',' && rows.Lines.Exists(row => table.Width(row) == width)
            && rows.Lines.FindIndex(row => table.Width(row) > width) is >= 0 and int longer)
        {
            region.Source.Note(
                $"Row {rows.Lines[longer] + 1} has more cells than the header. If one of its numbers holds a comma, put quotes around it.");
        }
    }

    private (string Agent, string Item) OwnerOf(CellAddress cell)
    {
        (string row, string column) = (rows.Names[rows.Lines.IndexOf(cell.Row)], columns.Names[columns.Lines.IndexOf(cell.Column)]);
        return rows.IsAgents ? (row, column) : (column, row);
    }

    /// <summary>With no word to go by, more people than items suggests a grid that lies the other way.</summary>
    private bool MayLieTheOtherWay() => roles is { HasHeader: true, IsPoll: false } && !region.IsOwnGrid
        && region.Source.Options.Transpose is null && rows.IsAgents && rows.Lines.Count > columns.Lines.Count && columns.Lines.Count > 1
        && roles.NameColumns.All(corner => region.HeadingOf(corner) is Heading.None or Heading.Id && region.Asked[corner] is null);
}
