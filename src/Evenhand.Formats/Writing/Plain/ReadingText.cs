using Evenhand.Common;
using Evenhand.Formats.Reading.Roles;
using Evenhand.Formats.Writing.Sheets;

namespace Evenhand.Formats.Writing.Plain;

/// <summary>How a file was read, for a terminal.</summary>
internal static class ReadingText
{
    private const int LongestRun = 4;
    private const int PeopleShown = 6;
    private const int ColumnWidth = 12;
    private const int NameWidth = 20;
    private const int Indent = 2;

    public static void Write(ReadResult read, Stream stream, WriteOptions options)
    {
        using var page = new TextPage(stream, options.Width, options.Color);
        page.Paragraph(options.Title is null ? "Read" : $"{options.Title}:", Tone.Strong, Sentences.WhatWasRead(read.Instance));
        TableReading? values = read.Tables is [var first, ..] && first.Layout == read.Layout ? first : null;
        page.Paragraph(values is null ? $"Read as {read.Layout}." : $"Read as {read.Layout}, because {values.Reason}.");
        page.Paragraph(read.ReadBack.Text);
        foreach (TableReading table in read.Tables)
        {
            page.BlankLine();
            page.Paragraph(table == values ? null : $"{table.Name}: read as {table.Layout}.", Tone.Strong);
            page.Table(Roles("Column", [.. table.Columns]));
            if (table.Rows.Any())
            {
                page.BlankLine();
                page.Table(Roles("Row", [.. table.Rows]));
            }
        }

        WriteCorner(page, read.Instance, itemsShown: Math.Max(1, (options.Width - NameWidth) / (ColumnWidth + 2)));
        foreach ((int place, ReadMessage message) in read.Messages.Index())
        {
            if (place == 0)
            {
                page.BlankLine();
            }

            page.Paragraph(message.IsDoubt ? "Doubt:" : "Note:", message.IsDoubt ? Tone.Caution : Tone.Plain, message.Text);
        }
    }

    /// <summary>A long run of lines that were read alike takes one row.</summary>
    private static Sheet Roles(string noun, List<TableLine> lines)
    {
        List<Cell[]> rows = [];
        for (int start = 0, end = 1; start < lines.Count; start = end++)
        {
            while (end < lines.Count && lines[end].Role == lines[start].Role && lines[end].Reason == lines[start].Reason)
            {
                end++;
            }

            (TableLine first, TableLine last) = (lines[start], lines[end - 1]);
            string role = RoleAssignment.WordFor(first.Role);
            if (end - start > LongestRun && first.Role != LineRole.Skip)
            {
                string names = first.Name.Length == 0 ? "" : $"{Cut(first.Name, ColumnWidth)} … {Cut(last.Name, ColumnWidth)}";
                rows.Add([$"{first.Index + 1}-{last.Index + 1}", names, role, first.Reason]);
            }
            else
            {
                rows.AddRange(
                    lines.Skip(start).Take(end - start).Select(line => new Cell[] { $"{line.Index + 1}", line.Name, role, line.Reason }));
            }
        }

        return new(noun, [new(noun, ColumnKind.Figure), new("Name"), new("Role"), new("Why", ColumnKind.Prose)], rows);
    }

    private static void WriteCorner(TextPage page, Instance instance, int itemsShown)
    {
        int[] items = [.. Enumerable.Range(0, Math.Min(instance.Items.Count, itemsShown))];
        int people = Math.Min(instance.Agents.Count, PeopleShown);
        Cell ValueOf(int agent, int item) => instance.Constraints.HasConflict(agent, item) ? "conflict"
            : instance.Constraints.IsPinned(agent, item) ? $"{instance.Value(agent, item).ToDisplayString()} pin"
            : Cell.Of(instance.Value(agent, item));
        Cell[] Row(int agent) => [Cut(instance.Agents[agent], NameWidth), .. items.Select(item => ValueOf(agent, item))];

        page.BlankLine();
        Column[] columns = [new("Values"), .. items.Select(item => new Column(Cut(instance.Items[item], ColumnWidth), ColumnKind.Figure))];
        page.Table(new("Values", columns, Enumerable.Range(0, people).Select(Row)));
        if (people < instance.Agents.Count || items.Length < instance.Items.Count)
        {
            page.Paragraph(
                $"The first {English.People(people)} and {English.Count(items.Length, "item")}. The JSON form has all.",
                indent: Indent);
        }
    }

    /// <summary>Names of time slots differ at their ends, so a long name keeps both.</summary>
    private static string Cut(string name, int most)
    {
        var text = new System.Globalization.StringInfo(name);
        int head = (most - 1) / 2;
        return text.LengthInTextElements <= most
            ? name
            : $"{text.SubstringByTextElements(0, head)}…{text.SubstringByTextElements(text.LengthInTextElements - (most - 1 - head))}";
    }
}
