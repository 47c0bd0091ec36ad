using Evenhand.Formats.Reading.Catalog;

namespace Evenhand.Formats.Reading;

/// <summary>One option and the value to give it.</summary>
/// <param name="Option">The option.</param>
/// <param name="Value">The value as it would be typed, or "true" or "false" for a switch. Null if only the user can know it.</param>
/// <param name="Example">What stands for such a value in a message.</param>
internal sealed record OptionSetting(ReadOption Option, string? Value, string? Example = null)
{
    /// <summary>The option's flag without its dashes.</summary>
    public string Name => NameOf(Option);

    /// <summary>The setting as it is typed on the command line.</summary>
    public override string ToString()
    {
        if (Option is ReadOption.Transpose or ReadOption.Header or ReadOption.RowNames or ReadOption.Ranks
            || InstanceFlags.Find(Option) is { ValueName: null })
        {
            return Value == "false" ? $"--no-{Name}" : $"--{Name}";
        }

        string? argument = Value is null ? Example : Phrase.Argument(Value);
        return argument is null ? $"--{Name}" : $"--{Name} {argument}";
    }

    public static string NameOf(ReadOption option) => option switch
    {
        ReadOption.Roles => "role",
        ReadOption.SideTables => "constraints",
        ReadOption.Pins => "pin",
        ReadOption.PinTables => "pins",
        _ => Phrase.Hyphenated(option.ToString()),
    };

    public ReadOptions ApplyTo(ReadOptions options) => Value is not { } value ? options : Option switch
    {
        ReadOption.Levels => options with { Levels = string.IsNullOrEmpty(options.Levels) ? value : $"{options.Levels},{value}" },
        ReadOption.Transpose => options with { Transpose = bool.Parse(value) },
        ReadOption.Header => options with { Header = bool.Parse(value) },
        ReadOption.RowNames => options with { RowNames = bool.Parse(value) },
        ReadOption.Ranks => options with { Ranks = bool.Parse(value) },
        ReadOption.Ticks => options with { Ticks = Enum.Parse<TickMeaning>(value, ignoreCase: true) },
        ReadOption.AgentColumn => options with { AgentColumn = value },
        ReadOption.ItemColumn => options with { ItemColumn = value },
        ReadOption.ValueColumn => options with { ValueColumn = value },
        ReadOption.Ignore => options with { Ignore = [.. options.Ignore, value] },
        ReadOption.Keep => options with { Keep = [.. options.Keep, value] },
        ReadOption.Roles => options with { Roles = [.. options.Roles, RoleAssignment.Parse(value)] },
        ReadOption.Sheet => options with { Sheet = value },
        ReadOption.Encoding => options with { Encoding = value },
        ReadOption.DecimalMark => options with { DecimalMark = Enum.Parse<DecimalMark>(value, ignoreCase: true) },
        ReadOption.Round => options with { Round = int.Parse(value, System.Globalization.CultureInfo.InvariantCulture) },
        _ => InstanceFlags.Find(Option)?.Apply(options, value) ?? throw new InvalidOperationException($"No remedy gives {Option} a value."),
    };
}
