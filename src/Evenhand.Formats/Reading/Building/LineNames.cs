using System.Globalization;
using Evenhand.Common;
using Evenhand.Formats.Reading.Headings;
using Evenhand.Formats.Reading.Messages;
using Evenhand.Formats.Reading.Roles;
using Evenhand.Formats.Reading.Tables;
using Evenhand.Formats.Reading.Text;

namespace Evenhand.Formats.Reading.Building;

/// <summary>Makes sure that every agent and item that has a row or a column also has a name of its own.</summary>
internal sealed class LineNames(TableRoles roles)
{
    private const int RepeatsListed = 20;

    private readonly DataRegion region = roles.Region;
    private readonly Table table = roles.Region.Table;
    private readonly int[] nameColumns = roles.NameColumns;
    private readonly int? identityColumn = roles.Identity;

    /// <summary>The addresses and the IDs in these rows. A column of names may itself hold either.</summary>
    public static (List<string>? Emails, List<string>? Ids) Contacts(TableRoles roles, List<int> rows)
    {
        DataRegion region = roles.Region;
        int? names = roles.ColumnWith(LineRole.Person);
        bool namesAreEmails = names is int column && rows.Count > 0 && region.Table[rows[0], column].Contains('@');
        bool namesAreIds = names is int ids
            && (roles.HasHeader ? region.HeadingOf(ids) == Heading.AgentId : region.Origin.IsConference());
        List<string>? Cells(int? column) => column is int found ? rows.ConvertAll(row => region.Table.Name(row, found)) : null;
        return (Cells(roles.ColumnWith(LineRole.Email) ?? (namesAreEmails ? names : null)),
            Cells(roles.ColumnWith(LineRole.Id) ?? (namesAreIds ? names : null)));
    }

    public bool AreNamed(Axis axis) => axis.IsRows ? nameColumns.Length > 0 : roles.HasHeader;

    public void Settle(Axis axis)
    {
        if (!AreNamed(axis))
        {
            axis.Names.Clear();
            axis.Names.AddRange(NameIndex.Numbered(axis.Lines.Count));
            string numbered = axis.IsAgents ? "people" : "items";
            string? firstHeading = roles.HasHeader ? region.LabelName(region.Columns[0]) : null;
            bool noColumnLeads = roles.IsForm || roles.Columns.Lines.Count == 0;
            bool wasAsked = (axis.IsRows ? region.Source.Options.RowNames : region.Source.Options.Header) == false;
            region.Source.Note(wasAsked ? ReadNotes.Numbered(numbered)
                : axis.IsRows ? ReadNotes.NoNames(numbered, noColumnLeads, firstHeading)
                : ReadNotes.NoHeader(numbered));
            return;
        }

        if (axis is { IsRows: true, IsAgents: true } && roles.HasHeader && region.AreResponses)
        {
            KeepLastAnswers(axis);
        }

        if (axis.Names.IndexOf("") is >= 0 and int nameless)
        {
            throw Nameless(axis, axis.Lines[nameless]);
        }

        if (!region.IsOwnGrid && axis.Names.FindIndex(name => CellFailure.Of(name) is not null) is >= 0 and int failed)
        {
            throw region.Source.Error(CellFailure.Of(axis.Names[failed])!, PlaceOfName(axis, failed));
        }

        if (!axis.IsAgents)
        {
            NameIndex.NumberRepeats(region.Source, axis.Names);
            return;
        }

        if (axis.IsRows && identityColumn is int identity)
        {
            NameIndex.QualifyRepeats(region.Source, axis.Names, index => table.Name(axis.Lines[index], identity));
        }

        // A poll takes any name, as often as it is typed.
        if (roles.IsPoll && !region.AreResponses && !region.IsOwnGrid)
        {
            NameIndex.NumberRepeats(region.Source, axis.Names, arePeople: true);
        }

        var seen = new NameIndex();
        string Key(string name) => region.IsOwnGrid ? name : CellText.NameKey(name);
        if (axis.Names.FindIndex(name => !seen.TryAdd(Key(name))) is >= 0 and int repeat)
        {
            string name = axis.Names[repeat];
            ReadMessage fault = ReadFaults.TwoPeopleOfOneName(name, axis.Noun, axis.Lines[seen.IndexOf(Key(name))] + 1);
            throw region.Source.Error(fault, PlaceOfName(axis, repeat), agent: name);
        }
    }

    private Place PlaceOfName(Axis axis, int index) => axis.At(axis.Lines[index], axis.IsRows ? nameColumns[0] : region.Top).Place;

    private InputException Nameless(Axis axis, int line) => axis.IsRows
        ? table.Error("this row has values and no name", line, nameColumns[0])
        : region.Unheaded(roles.Rows.Lines.Find(row => !table[row, line].IsEmpty), line);

    /// <summary>
    /// A form adds a row each time someone answers. An answer replaces another only if name and address both agree, since a family may
    /// share an address.
    /// </summary>
    private void KeepLastAnswers(Axis axis)
    {
        List<string> keys = [];
        List<string> unnamed = [];
        List<string> sharers = [];
        Dictionary<string, int> firstAt = [];
        Dictionary<string, int> last = [];
        for (int index = 0; index < axis.Lines.Count; index++)
        {
            string address = identityColumn is int identity && !Labels.IsAnonymous(table[axis.Lines[index], identity])
                ? table.Name(axis.Lines[index], identity)
                : "";
            if (axis.Names[index].Length == 0)
            {
                axis.Names[index] = address.Length > 0 ? address : $"Row {axis.Lines[index] + 1}";
                unnamed.Add(axis.Names[index]);
            }

            keys.Add($"{CellText.NameKey(address)}\n{CellText.NameKey(axis.Names[index])}");
            if (address.Length > 0 && !firstAt.TryAdd(CellText.NameKey(address), index) && firstAt[CellText.NameKey(address)] is var first
                && keys[first] != keys[index])
            {
                sharers.AddRange(axis.Names[first], axis.Names[index]);
            }

            if (!last.TryGetValue(keys[index], out int earlier) || !(SentAt(axis.Lines[index]) < SentAt(axis.Lines[earlier])))
            {
                last[keys[index]] = index;
            }
        }

        if (roles.ColumnWith(LineRole.Id) is int id && last.Values.Where(index => !table[axis.Lines[index], id].IsEmpty)
            .GroupBy(index => (table.Name(axis.Lines[index], id), CellText.NameKey(axis.Names[index])), index => axis.Names[index])
            .Where(answers => answers.Count() > 1).Select(answers => answers.First()).ToList() is [_, ..] twice)
        {
            region.Source.Note(ReadDoubts.SameIdTwice(twice));
        }

        if (unnamed.Count > 0)
        {
            region.Source.Note($"Answers without a name are called {Phrase.QuotedList(unnamed)}.");
        }

        if (sharers.Count > 0)
        {
            region.Source.Note(ReadNotes.SharedAddress(sharers.Distinct()));
        }

        if (last.Count < keys.Count)
        {
            string Rows(IEnumerable<int> answers) => English.List(answers.Select(index => $"{axis.Lines[index] + 1}"));
            IEnumerable<string> repeats = Enumerable.Range(0, keys.Count).GroupBy(index => keys[index])
                .Where(answers => answers.Count() > 1)
                .Select(answers => $"{Phrase.Quote(axis.Names[answers.Last()])} (rows {Rows(answers)})");
            ReadMessage doubt = ReadDoubts.AnsweredTwice(English.List(repeats, RepeatsListed));
            List<int> replaced = [.. Enumerable.Range(0, keys.Count).Where(index => last[keys[index]] != index)];

            // Where the address agrees too, it is the same person beyond doubt.
            region.Source.Note(replaced.Exists(index => keys[index][0] == '\n') ? doubt : ReadMessage.Plain(doubt.Text));
            axis.SetAside(
                replaced.ConvertAll(index => new TableLine(axis.Lines[index], axis.Names[index], LineRole.Skip, RoleReasons.Replaced)));
        }
    }

    /// <summary>Null unless the year comes first, since otherwise day and month could be either way round.</summary>
    private DateTime? SentAt(int row) => region.Columns.Where(column => region.HeadingOf(column) == Heading.Timestamp)
        .Select(column => table.Name(row, column).Split(" GMT")[0]).FirstOrDefault() is [_, _, _, _, '-' or '/', ..] stamp
        && char.IsAsciiDigit(stamp[1]) && char.IsAsciiDigit(stamp[2])
        && DateTime.TryParse(stamp, CultureInfo.InvariantCulture, DateTimeStyles.AdjustToUniversal, out DateTime sent) ? sent : null;
}
