using System.Security.Cryptography;

namespace Evenhand.Web.Groups.Model;

/// <summary>How a server keeps groups. docs/hosting.md lists the defaults.</summary>
internal sealed record GroupOptions(string Folder)
{
    public const int DefaultKeepDays = 90;

    /// <summary>A group that nobody has opened for this many days is deleted.</summary>
    public int KeepDays { get; init; } = DefaultKeepDays;

    /// <summary>What must be sent to make a group; null if anyone may.</summary>
    public string? CreationKey { get; init; }

    public int MostGroups { get; init; } = 10_000;

    public long MostBytes { get; init; } = 1 << 30;

    public TimeProvider Clock { get; init; } = TimeProvider.System;

    /// <summary>Asked once the answers are in, so that neither the organiser nor anyone who answers can steer the draw.</summary>
    public Func<string> DrawSeed { get; init; } =
        () => string.Join(' ', Enumerable.Range(0, 3).Select(_ => RandomNumberGenerator.GetString("0123456789", 4)));
}
