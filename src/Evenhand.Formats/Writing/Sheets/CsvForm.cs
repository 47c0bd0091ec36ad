using System.Buffers;

namespace Evenhand.Formats.Writing;

/// <summary>Results as comma-separated rows, quoted as RFC 4180 has it.</summary>
internal sealed class CsvForm(Stream stream, WriteOptions options) : IResultForm
{
    // Semicolons and tabs are quoted too, since some spreadsheets split on them.
    private static readonly SearchValues<char> Separators = SearchValues.Create(",\"\r\n;\t");

    public void Write(Findings findings) => Write(findings.Check is null || options.AllocationRows
        ? DataSheets.Division(findings, options.ByItem, options.Explain)
        : DataSheets.Measures(findings, options, options.Explain));

    public void Write(Comparison comparison) => Write(DataSheets.Comparison(comparison));

    public void Write(IReadOnlyList<Rule> rules) => Write(DataSheets.Rules(rules));

    private void Write(Sheet sheet)
    {
        using StreamWriter writer = TextOutput.Writer(stream);
        writer.WriteLine(string.Join(',', sheet.Columns.Select(column => column.Heading)));
        foreach (Cell[] row in sheet.Rows)
        {
            writer.WriteLine(string.Join(',', Array.ConvertAll(row, cell => cell.Number is { } number ? Wording.Decimal(number) : Field(cell.Text))));
        }
    }

    private static string Field(string text)
    {
        // A spreadsheet would run these as a formula. An apostrophe is guarded too, so that taking one off always restores the name.
        if (text is ['=' or '+' or '-' or '@' or '\t' or '\r' or '\'', ..])
        {
            text = "'" + text;
        }

        bool needsQuotes = text.AsSpan().ContainsAny(Separators) || text.AsSpan().Trim().Length != text.Length;
        return needsQuotes ? $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : text;
    }
}
