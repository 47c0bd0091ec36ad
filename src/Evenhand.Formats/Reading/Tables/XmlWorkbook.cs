using System.Globalization;
using System.Xml;

namespace Evenhand.Formats.Reading.Tables;

/// <summary>The sheets of a SpreadsheetML 2003 workbook, which CMT gives out under the name .xls.</summary>
internal sealed class XmlWorkbook(Func<Stream> open) : ISheetReader
{
    private const string Space = "urn:schemas-microsoft-com:office:spreadsheet";

    public IReadOnlyList<(string Name, bool IsHidden)> Tabs => field ??=
        [.. Sheets().Select((sheet, index) => (sheet.GetAttribute("Name", Space) ?? $"Sheet{index + 1}", false))];

    public Table? Read(int index, Source source) => Sheets().Skip(index).Take(1)
        .SelectMany(sheet => Children(sheet, "Table").Select(table => Read(table, source))).FirstOrDefault();

    public void Dispose()
    {
    }

    private static IEnumerable<XmlReader> Children(XmlReader xml, string name)
    {
        for (int depth = xml.Depth; xml.NextChild(depth);)
        {
            if (xml.LocalName == name)
            {
                yield return xml;
            }
        }
    }

    private static int? Figure(XmlReader xml, string name) => xml.GetAttribute(name, Space) is { } text ? XmlConvert.ToInt32(text) : null;

    /// <summary>A row or a cell has an index, from 1, only where some before it are left out.</summary>
    private static Table Read(XmlReader xml, Source source)
    {
        var sheet = new SheetBuilder(source);
        (int rows, long cells) = (0, 0);
        foreach (XmlReader row in Children(xml, "Row"))
        {
            int skipped = Math.Max(0, (Figure(row, "Index") ?? 0) - rows - 1);
            InputLimits.CheckTable(source, cells += skipped + 1);
            for (rows += skipped + 1; skipped > 0; skipped--)
            {
                sheet.EndRow();
            }

            long column = 0;
            foreach (XmlReader cell in Children(row, "Cell"))
            {
                column = Math.Max(column, (Figure(cell, "Index") ?? 0) - 1);
                long end = column + 1 + Math.Max(0, Figure(cell, "MergeAcross") ?? 0);
                InputLimits.CheckTable(source, cells + end);
                (string text, bool isNumber) = Children(cell, "Data").Select(TextOf).FirstOrDefault(("", false));
                for (; column < end; column++)
                {
                    sheet.Add((int)column, text, isNumber);
                }
            }

            cells += column;
            sheet.EndRow();
        }

        return sheet.Build();
    }

    private static (string Text, bool IsNumber) TextOf(XmlReader data)
    {
        (string? type, int depth) = (data.GetAttribute("Type", Space), data.Depth);
        List<string> parts = [];
        for (bool isOpen = !data.IsEmptyElement; isOpen && data.Read() && data.Depth > depth;)
        {
            parts.Add(data.Value);
        }

        string text = string.Concat(parts);
        return (type, text) switch
        {
            ("Number", not "") => (StoredText.Number(XmlConvert.ToDouble(text), isPercentage: false), true),
            ("DateTime", not "") => (StoredText.Moment(DateTime.Parse(text, CultureInfo.InvariantCulture), isShownAsMonth: false), false),
            ("Boolean", _) => (text == "1" ? "TRUE" : "FALSE", false),
            _ => (text, false),
        };
    }

    private IEnumerable<XmlReader> Sheets()
    {
        using XmlReader xml = OdsXml.Open(open());
        foreach (XmlReader sheet in Children(xml, "Worksheet"))
        {
            yield return sheet;
        }
    }
}
