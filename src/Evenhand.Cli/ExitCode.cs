namespace Evenhand.Cli;

/// <summary>What the process returns. Scripts depend on these numbers.</summary>
internal enum ExitCode
{
    Done = 0,

    /// <summary>The allocation checked is not EF1, or breaks a constraint.</summary>
    CheckFailed = 1,

    BadInput = 2,

    /// <summary>No allocation meets the request, or none was found in time.</summary>
    NoAllocation = 3,

    /// <summary>A fault in the tool itself; EX_SOFTWARE of sysexits.h.</summary>
    InternalError = 70,

    /// <summary>The best result so far was still written.</summary>
    Interrupted = 130,
}
