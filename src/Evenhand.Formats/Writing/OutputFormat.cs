namespace Evenhand.Formats;

/// <summary>The forms in which <see cref="ResultWriter"/> writes a result.</summary>
public enum OutputFormat
{
    /// <summary>Wrapped text for a terminal. Its wording and layout may change between versions.</summary>
    Table,

    /// <summary>The whole result, with exact numbers, for programs.</summary>
    Json,

    /// <summary>Comma-separated rows.</summary>
    Csv,

    /// <summary>An Excel workbook.</summary>
    Xlsx,

    /// <summary>A self-contained page, fit to print.</summary>
    Html,
}
