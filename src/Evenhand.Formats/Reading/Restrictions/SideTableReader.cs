using Evenhand.Common;
using Evenhand.Formats.Reading.Headings;
using Evenhand.Formats.Reading.Messages;
using Evenhand.Formats.Reading.Roles;
using Evenhand.Formats.Reading.Tables;

namespace Evenhand.Formats.Reading.Restrictions;

/// <summary>Reads a side table by the roles of its columns. The first of them names its owners: people, items or categories.</summary>
internal static class SideTableReader
{
    public static void Read(TableRoles roles, PendingInstance pending)
    {
        Table table = roles.Region.Table;
        var cells = new ConstraintCells(roles.Region, pending);
        TableLine owners = roles.Columns.Others[0];
        if (owners.Role == LineRole.Category)
        {
            TableLine limits = roles.Columns.Others[1];
            cells.ReadCategoryLimits(
                limits, roles.Rows.Lines.ConvertAll(row => (table.Name(row, owners.Index), new CellAddress(row, limits.Index))));
            return;
        }

        List<(int Owner, int Row)> rows = FindOwners(roles, roles.Rows.IsAgents ? pending.Agents : pending.Items);
        if (roles.Rows.IsAgents && roles.ColumnWith(LineRole.Item) is int items)
        {
            ReadPairs(roles, rows, items, pending);
        }

        cells.Read(roles.Columns.Others, line => rows.Select(entry => (entry.Owner, new CellAddress(entry.Row, line.Index))));
        pending.AddContacts(Contacts(roles, rows, LineRole.Email), Contacts(roles, rows, LineRole.Id));
        pending.HasConflictTable |= roles.ColumnWith(LineRole.Conflicts) is not null;
    }

    /// <summary>The people or the items that the table names. A person who is known by her address or ID is left out.</summary>
    public static IEnumerable<string> Names(TableRoles roles, LineRole role, NameFinder known)
    {
        (Table table, int[] columns) = (roles.Region.Table, roles.ColumnsWith(role));
        int? identity = role == LineRole.Person ? roles.Identity : null;
        return columns.Length == 0 ? [] : roles.Rows.Lines
            .Where(row => identity is not int key || known.Find(table.Name(row, key)) < 0)
            .Select(row => table.Name(row, columns) is "" && identity is int key ? table.Name(row, key) : table.Name(row, columns))
            .SelectMany(name => name.Contains(';') && roles.Rows.IsAgents && known.Find(name) < 0 ? NameFinder.Split(name) : [name])
            .Where(name => name.Length > 0 && HeadingLookup.Of(name) != Heading.Total);
    }

    private static List<(int Owner, int Row)> FindOwners(TableRoles roles, NameFinder finder)
    {
        (Table table, int[] columns) = (roles.Region.Table, roles.NameColumns);
        List<(int Owner, int Row)> rows = [];
        foreach (int row in roles.Rows.Lines)
        {
            string name = table.Name(row, columns);

            // An address or an ID tells namesakes apart, and stands in for a name that is spelt another way.
            string key = roles.Identity is int identity ? table.Name(row, identity) : "";
            (int named, int keyed) = (finder.Find(name), finder.Find(key));
            int owner = keyed >= 0 && (named < 0 || finder.Names[keyed].StartsWith($"{name} (", StringComparison.Ordinal)) ? keyed : named;
            if (owner >= 0)
            {
                rows.Add((owner, row));
            }
            else if (HeadingLookup.Of(name) != Heading.Total)
            {
                throw table.Error(finder.Missing(name), row, columns[0]);
            }
        }

        return rows;
    }

    private static IEnumerable<(int Agent, string Contact)> Contacts(TableRoles roles, List<(int Owner, int Row)> rows, LineRole role) =>
        roles.ColumnWith(role) is int column ? rows.Select(entry => (entry.Owner, roles.Region.Table.Name(entry.Row, column))) : [];

    /// <summary>Without a column of marks, every row is a conflict.</summary>
    private static void ReadPairs(TableRoles roles, List<(int Owner, int Row)> rows, int items, PendingInstance pending)
    {
        Table table = roles.Region.Table;
        List<TableLine> marks = roles.LinesWith(LineRole.PairMark, LineRole.ConflictMark);
        List<(int Agent, int Item)> PairsWhere(Func<int, bool> holds) => [.. rows.Where(entry => holds(entry.Row)).SelectMany(entry =>
            pending.Items.FindList(table.Name(entry.Row, items), cause => table.Error(cause, entry.Row, items))
                .Select(item => (entry.Owner, item)))];
        List<(int Agent, int Item)> conflicts = PairsWhere(row => marks.Count == 0 || PairMarks.Forbid(table, row, marks));
        List<(int Agent, int Item)> pins = PairsWhere(row => PairMarks.Fix(table, row, marks));
        conflicts.ForEach(pair => pending.Builder.AddConflict(pair.Agent, pair.Item));
        pins.ForEach(pair => pending.Builder.AddPin(pair.Agent, pair.Item));
        pending.HasConflictTable = true;
        string andPins = pins.Count > 0 ? $" and {English.Count(pins.Count, "pin")}" : "";
        string read = $"Read {English.Count(conflicts.Count, "conflict")}{andPins}.";
        table.Source.Note(marks.Count == 0 ? ReadNotes.PairsAreConflicts(read) : ReadMessage.Plain(read));
    }
}
