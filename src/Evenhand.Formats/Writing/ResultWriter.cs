using Evenhand.Formats.Writing;

namespace Evenhand.Formats;

/// <summary>
/// Writes results. Text is UTF-8 without a byte-order mark, and no form depends on the culture.
/// Names stay text in every form. The stream need not seek, and is left open.
/// </summary>
public static class ResultWriter
{
    /// <summary>Writes a rule's result. An allocation that does not meet the request is marked as such.</summary>
    /// <exception cref="NotSupportedException">The result has more rows, or a longer name, than a workbook can hold.</exception>
    public static void Write(Division division, Stream stream, OutputFormat format, WriteOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(division);
        Form(stream, format, options).Write(new Findings(division));
    }

    /// <summary>Writes the report on an allocation, with a witness for each property that fails.</summary>
    /// <exception cref="NotSupportedException">The result has more rows, or a longer name, than a workbook can hold.</exception>
    public static void Write(Check check, Stream stream, OutputFormat format, WriteOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(check);
        Form(stream, format, options).Write(new Findings(check));
    }

    /// <summary>Writes the rules' results side by side. Only JSON holds the allocations themselves.</summary>
    public static void Write(Comparison comparison, Stream stream, OutputFormat format, WriteOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(comparison);
        Form(stream, format, options).Write(comparison);
    }

    /// <summary>Writes what each rule does, guarantees and supports.</summary>
    public static void Write(IEnumerable<Rule> rules, Stream stream, OutputFormat format, WriteOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(rules);
        Form(stream, format, options).Write([.. rules]);
    }

    private static IResultForm Form(Stream stream, OutputFormat format, WriteOptions? options)
    {
        ArgumentNullException.ThrowIfNull(stream);
        options ??= new();
        return format switch
        {
            OutputFormat.Table => new TableForm(stream, options),
            OutputFormat.Json => new JsonForm(stream, options),
            OutputFormat.Csv => new CsvForm(stream, options),
            OutputFormat.Xlsx => new XlsxForm(stream, options),
            OutputFormat.Html => new HtmlForm(stream, options),
            _ => throw new ArgumentOutOfRangeException(nameof(format)),
        };
    }
}
