using Evenhand.Formats.Reading.Messages;
using Evenhand.Formats.Reading.Roles;
using Evenhand.Formats.Reading.Tables;
using Evenhand.Formats.Reading.Text;

namespace Evenhand.Formats.Reading.Building;

/// <summary>Reads a table whose cells name people. A row without a time of its own carries on the one above it.</summary>
internal static class TimetableReader
{
    public static PendingInstance Read(TableRoles roles, ListedInstance listed)
    {
        (Table table, Source source) = (roles.Region.Table, roles.Region.Source);
        (NameTable people, NameTable items, List<ListEntry> entries) = (new(), new(), []);
        int[] times = roles.ColumnsWith(LineRole.Item);
        bool hasMarks = false;
        foreach (TableLine day in roles.LinesWith(LineRole.People))
        {
            string time = "";
            foreach (int row in roles.Rows.Lines)
            {
                time = table.Name(row, times) is { Length: > 0 } own ? own : time;
                int item = items.Add($"{day.Name} {time}".Trim(), row);
                foreach (string name in ChoiceText.Split(table[row, day.Index], day.Separator))
                {
                    hasMarks |= name.EndsWith('*');
                    entries.Add(new(row, people.Add(name.TrimEnd('*', ' '), row), item));
                }
            }
        }

        if (hasMarks)
        {
            source.Note("Read the names without the '*' that follows some of them.");
        }

        if (Remarks(people.Names) is [_, ..] remarks)
        {
            source.Note(ReadDoubts.NamesLikeRemarks(remarks));
        }

        people.NoteSpellings(source, "people");
        PendingInstance pending = listed.Start(people.Names, people.FirstRows, items.Names, entries.Count);
        string caption = string.Join(' ', roles.Region.Captions());
        new TickedLists(source, (caption, entries.FindAll(entry => entry.IsPair))).StoreWithTheRest(pending, listed, "that share no cell");
        return pending;
    }

    /// <summary>Cells are typed freely, so what was cut out as a name may be "closed", "Ann (maybe)" or "Ann and Raj".</summary>
    private static List<string> Remarks(List<string> names)
    {
        HashSet<string> known = new(names, StringComparer.OrdinalIgnoreCase);
        return names.FindAll(name => CellText.WordKey(name) is "closed" or "none" or "nobody" or "n/a" or "tbd" or "holiday" or "lunch"
            || (name.Split(["(", "?", " and ", " & ", " or ", "/"], StringSplitOptions.TrimEntries) is [_, _, ..] parts
                && parts.Any(known.Contains)));
    }
}
