namespace AdaptiveScheduling.Tables;

internal enum TableFault
{
    Missing,
    Damaged,
    NewerFormat,

    /// <summary>Some other file, which is never overwritten.</summary>
    NotATable,
    Inaccessible,

    /// <summary>A new table misses its promise.</summary>
    Inaccurate,

    /// <summary>Another process is building it.</summary>
    Busy,
}

/// <summary>A table file cannot be used. The message is one line that names the file and the cause.</summary>
internal sealed class TableException(TableFault fault, string message) : Exception(message.ReplaceLineEndings(" "))
{
    public TableFault Fault => fault;
}
