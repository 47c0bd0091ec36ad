using Evenhand.Formats.Writing.Exports;

namespace Evenhand.Formats;

/// <summary>
/// Writes a division as the file that a conference system or a calendar imports. Addresses and member numbers come from
/// <see cref="WriteOptions.Facts"/>, or from the names themselves. The stream need not seek, and is left open.
/// </summary>
public static class ExportWriter
{
    /// <summary>What the instance lacks for this format, as a message for the user; null if nothing. Ask before dividing.</summary>
    public static string? RefusalOf(Instance instance, ExportFormat format, WriteOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(instance);
        return Export(instance, format, options).Objection;
    }

    /// <summary>Writes the division, or nothing at all if it throws.</summary>
    /// <exception cref="NotSupportedException">
    /// <see cref="RefusalOf"/> gives a reason, or the division does not meet the request: these files have no place to say so.
    /// </exception>
    public static void Write(Division division, Stream output, ExportFormat format, WriteOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(division);
        ArgumentNullException.ThrowIfNull(output);
        IExport export = Export(division.Instance, format, (options ?? new()) with { Claims = new(null, null, Seed: division.Seed) });
        if (export.Objection is { } objection)
        {
            throw new NotSupportedException(objection);
        }

        if (division is not { Succeeded: true, Allocation: { } allocation })
        {
            throw new NotSupportedException("no division meets the request, so there is nothing to import");
        }

        export.Write(allocation, output);
    }

    /// <summary>For a division that was changed by hand. Its owner may settle for envy, but not for a broken constraint.</summary>
    internal static void Write(Check check, Stream output, ExportFormat format, WriteOptions options)
    {
        IExport export = Export(check.Audit.Allocation.Instance, format, options);
        string? broken = check.Violations is [{ } first, ..] ? $"this file has no place to say that {first.Text}" : null;
        if ((export.Objection ?? broken) is { } objection)
        {
            throw new NotSupportedException(objection);
        }

        export.Write(check.Audit.Allocation, output);
    }

    private static IExport Export(Instance instance, ExportFormat format, WriteOptions? options) => format switch
    {
        ExportFormat.Ics => new CalendarExport(instance, options ?? new(), DateTime.UtcNow),
        _ when Enum.IsDefined(format) => new ReviewExport(instance, format, options?.Facts),
        _ => throw new ArgumentOutOfRangeException(nameof(format)),
    };
}
