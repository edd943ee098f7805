(* The controller's side of R7 Studio's mailbox, in IEC 61131-3 Structured Text.
   docs/controller.md says how to wire it, and docs/mailbox.md what it does.
   It has not run on a physical controller. *)

TYPE
    (* The registers that the Modbus/TCP server serves. Lower the upper bound if the controller has fewer,
       and set RegisterCount to match. *)
    R7_Registers : ARRAY [0..16383] OF WORD;

    (* Hook 1. In a frame, byte 2k is the low half of word k. *)
    R7_Station : STRUCT
        Address : DINT; (* yours: the station address, 3 to 239, rising from entry to entry *)
        Online : BOOL; (* yours: the station answered in this cycle *)
        Response : ARRAY [0..7] OF WORD; (* yours: the frame that it sent *)
        Own : ARRAY [0..7] OF WORD; (* yours: the frame that your program wants to send *)
        Command : ARRAY [0..7] OF WORD; (* the block's: the frame to send in its place *)
        Inputs : ARRAY [0..7] OF WORD; (* the block's: the last DATA_RWA response, for your program *)
    END_STRUCT;
    R7_Stations : ARRAY [0..61] OF R7_Station;

    (* Hook 2. *)
    R7_Message : STRUCT
        Wired : BOOL; (* yours: TRUE if your code sends these messages *)
        Send : BOOL; (* the block's: send the request once when this rises *)
        Station : DINT; (* the block's *)
        RequestLength : DINT; (* the block's: in bytes *)
        Request : ARRAY [0..79] OF WORD; (* the block's *)
        Done : BOOL; (* yours: a response has come, even an error response; FALSE again once Send has fallen *)
        Failed : BOOL; (* yours: none will come; FALSE again once Send has fallen *)
        ResponseLength : DINT; (* yours: in bytes *)
        Response : ARRAY [0..79] OF WORD; (* yours *)
    END_STRUCT;
END_TYPE

FUNCTION R7_Low : DINT
VAR_INPUT
    Value : WORD;
END_VAR
    R7_Low := WORD_TO_DINT(Value AND 16#00FF);
END_FUNCTION

FUNCTION R7_High : DINT
VAR_INPUT
    Value : WORD;
END_VAR
    R7_High := WORD_TO_DINT(SHR(Value, 8));
END_FUNCTION

(* Whether a message only reads, by its subfunction, model code and command. *)
FUNCTION R7_OnlyReads : BOOL
VAR_INPUT
    Subfunction : DINT;
    Model : DINT;
    Code : DINT;
END_VAR
    R7_OnlyReads := Subfunction = 1;
    IF Subfunction = 127 AND Model = 1 THEN (* LC2 *)
        R7_OnlyReads := Code = 5 OR Code = 10 OR Code = 12;
    ELSIF Subfunction = 127 AND Model = 2 THEN (* STYVS1 *)
        R7_OnlyReads := Code = 4 OR Code = 6 OR Code = 8 OR Code = 10 OR Code = 11 OR Code = 12;
    END_IF;
END_FUNCTION

(* Call it once in every communication cycle, after the responses have come and before the commands go. *)
FUNCTION_BLOCK R7_Mailbox
VAR_INPUT
    StationCount : DINT; (* entries of Stations in use; list R7G4HML3 modules only *)
    CycleUs : DINT := 1000; (* the time between calls, in microseconds *)
    Maintenance : BOOL; (* while FALSE, nothing is relayed that changes a module or drives an output *)
    RegisterCount : DINT := 16384;
    Compact : BOOL; (* the layout that fits in 1,024 registers *)
    AnswersInInputs : BOOL; (* Registers are input registers, and you copy the PC's writes into them *)
    Lanes : DINT := 4; (* stations whose every cycle can be buffered at one time, 0 to 4 *)
    GiveBack : BOOL := TRUE;
    KeepIdentities : BOOL := TRUE;
    OnePc : BOOL := TRUE;
END_VAR
VAR_OUTPUT
    SetupError : DINT; (* 1 StationCount, 2 an Address, 3 CycleUs, 4 RegisterCount, 5 Lanes *)
    MessageHookMissing : BOOL;
    ForeignStation : DINT; (* a listed station that is no R7G4HML3, and is left alone; otherwise 0 *)
    PcDrives : BOOL; (* a PC's DATA_RWA stands in for your own at some station *)
END_VAR
VAR_IN_OUT
    Registers : R7_Registers;
    Stations : R7_Stations;
    Message : R7_Message;
END_VAR
VAR
    Started : BOOL;
    Count : DINT; (* StationCount, as it was at the start *)
    CycleLow : DINT;
    CycleHigh : DINT;

    (* For each station *)
    LiveAt : ARRAY [0..61] OF DINT;
    Foreign : ARRAY [0..61] OF BOOL;
    Displaced : ARRAY [0..61] OF DINT; (* cycles for which responses may still be to our commands *)
    CopyLeft : ARRAY [0..61] OF DINT; (* microseconds for which the PC's DATA_RWA still holds *)
    Copy : ARRAY [0..495] OF WORD;
    IdStep : ARRAY [0..61] OF DINT; (* 0 to 6 while reading, 7 known, 8 given up *)
    IdAge : ARRAY [0..61] OF DINT;
    Identity : ARRAY [0..1363] OF WORD; (* 22 words each: vendor, device, version, serial number *)

    (* The request *)
    Running : DINT; (* 0 none, 1 a command, 2 a message *)
    Number : WORD;
    Kind : DINT;
    Slot : DINT;
    Length : DINT;
    Request : ARRAY [0..79] OF WORD;
    Age : DINT; (* in cycles *)
    Result : DINT; (* -1 while there is none *)
    AnswerLength : DINT;

    (* One PC at a time *)
    ClaimSeen : WORD;
    LeaseLeft : DINT;

    (* The sample buffer *)
    LaneCount : DINT;
    RingAt : DINT;
    Pages : DINT;
    LaneSlot : ARRAY [0..3] OF DINT; (* -1 if free *)
    LaneIdle : ARRAY [0..3] OF DINT; (* how many requests ago it was asked for *)
    LanePage : ARRAY [0..3] OF DINT;
    LaneBroken : ARRAY [0..3] OF BOOL; (* the last cycle is not in the ring *)
    History : ARRAY [0..49151] OF WORD; (* 2,048 samples of six words for each lane *)
    HistoryNext : ARRAY [0..3] OF DINT;
    HistoryCount : ARRAY [0..3] OF DINT;
    HistoryLow : ARRAY [0..3] OF DINT; (* the newest sample's cycle *)
    HistoryHigh : ARRAY [0..3] OF DINT;
    HistoryBroken : ARRAY [0..3] OF BOOL;
    FrozenLeft : ARRAY [0..3] OF DINT;

    s : DINT;
    k : DINT;
    n : DINT;
    p : DINT;
    Lane : DINT;
    Code : DINT;
    Alarm : DINT;
    Ready : BOOL;
    HasData : BOOL;
    Bits : WORD;
    Asked : WORD;
    Size : WORD;
END_VAR

    (* Start-up. The signature comes last, and never after a mistake in the setup. *)
    IF NOT Started THEN
        SetupError := 0;
        Count := StationCount;
        IF Count < 1 OR Count > 62 THEN
            SetupError := 1;
            Count := 0;
        END_IF;
        n := 2;
        FOR s := 0 TO Count - 1 DO
            IF Stations[s].Address <= n OR Stations[s].Address > 239 THEN
                SetupError := 2;
            END_IF;
            n := Stations[s].Address;
        END_FOR;
        IF CycleUs < 125 OR CycleUs > 64000 THEN
            SetupError := 3;
        END_IF;
        RingAt := 2816;
        IF Compact THEN
            RingAt := 256 + 10 * Count;
        END_IF;
        IF RegisterCount < RingAt OR RegisterCount > 65536 THEN
            SetupError := 4;
        END_IF;
        IF Lanes < 0 OR Lanes > 4 THEN
            SetupError := 5;
        END_IF;

        IF SetupError = 0 THEN
            (* What a PC wrote before this start counts as dealt with. *)
            Number := Registers[32];
            ClaimSeen := Registers[26];
            FOR k := 0 TO RingAt - 1 DO
                Registers[k] := 16#0000;
            END_FOR;
            Registers[26] := ClaimSeen;
            Registers[32] := Number;
            Registers[128] := Number;
            FOR k := 0 TO (RingAt - 256) / 10 - 1 DO
                Registers[265 + 10 * k] := 16#0001;
            END_FOR;

            FOR s := 0 TO Count - 1 DO
                n := Stations[s].Address;
                Registers[8 + n / 16] := Registers[8 + n / 16] OR SHL(DINT_TO_WORD(1), n MOD 16);
                LiveAt[s] := 256 + 10 * n;
                IF Compact THEN
                    LiveAt[s] := 256 + 10 * s;
                END_IF;
            END_FOR;

            (* A lane needs two pages at least. *)
            n := (RegisterCount - RingAt) / 125;
            LaneCount := MIN(Lanes, MIN(Count, n / 2));
            IF LaneCount > 0 THEN
                Pages := n / LaneCount;
                FOR k := 0 TO LaneCount * Pages - 1 DO
                    Registers[RingAt + 125 * k + 2] := 16#0000;
                END_FOR;
            END_IF;
            FOR Lane := 0 TO 3 DO
                LaneSlot[Lane] := -1;
                LaneIdle[Lane] := 1000;
            END_FOR;

            Registers[4] := DINT_TO_WORD(160);
            Started := TRUE;
        END_IF;
    END_IF;

    (* Whatever happens below, your own commands go out unless they are replaced. *)
    FOR s := 0 TO MIN(StationCount, 62) - 1 DO
        FOR k := 0 TO 7 DO
            Stations[s].Command[k] := Stations[s].Own[k];
        END_FOR;
        IF Stations[s].Online AND R7_Low(Stations[s].Response[0]) = 32 THEN
            FOR k := 0 TO 7 DO
                Stations[s].Inputs[k] := Stations[s].Response[k];
            END_FOR;
        END_IF;
    END_FOR;
    IF NOT Started THEN
        RETURN;
    END_IF;

    CycleLow := (CycleLow + 1) MOD 65536;
    IF CycleLow = 0 THEN
        CycleHigh := (CycleHigh + 1) MOD 65536;
    END_IF;

    (* What this controller can do, and its state. *)
    MessageHookMissing := NOT Message.Wired;
    Bits := 16#0001;
    IF Message.Wired THEN
        Bits := Bits OR 16#0002;
    END_IF;
    IF GiveBack THEN
        Bits := Bits OR 16#0004;
    END_IF;
    IF LaneCount > 0 THEN
        Bits := Bits OR 16#0008;
    END_IF;
    IF KeepIdentities THEN
        Bits := Bits OR 16#0010;
    END_IF;
    IF OnePc THEN
        Bits := Bits OR 16#0020;
    END_IF;
    IF AnswersInInputs THEN
        Bits := Bits OR 16#0040;
    END_IF;
    IF Compact THEN
        Bits := Bits OR 16#0080;
    END_IF;
    Registers[3] := Bits;
    Bits := 16#0000;
    IF NOT Maintenance THEN
        Bits := Bits OR 16#0001;
    END_IF;
    IF MessageHookMissing THEN
        Bits := Bits OR 16#0002;
    END_IF;
    Registers[5] := Bits;
    Registers[0] := 16#5237;
    Registers[1] := 16#4D33;
    Registers[2] := 16#0001;

    (* One PC at a time: a claim is granted if the mailbox is free, or is that PC's already. *)
    LeaseLeft := MAX(0, LeaseLeft - CycleUs);
    IF OnePc AND Registers[26] <> ClaimSeen THEN
        ClaimSeen := Registers[26];
        IF LeaseLeft = 0 OR (Registers[24] = Registers[28] AND Registers[25] = Registers[29]) THEN
            Registers[28] := Registers[24];
            Registers[29] := Registers[25];
            LeaseLeft := 5000000;
        END_IF;
    END_IF;
    IF LeaseLeft = 0 THEN
        Registers[28] := 16#0000;
        Registers[29] := 16#0000;
    END_IF;
    Registers[30] := DINT_TO_WORD(LeaseLeft / 1000);

    (* Each station: its live block, and its identity. *)
    ForeignStation := 0;
    FOR s := 0 TO Count - 1 DO
        Code := R7_Low(Stations[s].Response[0]);
        Alarm := R7_High(Stations[s].Response[1]) MOD 16;
        Displaced[s] := MAX(0, Displaced[s] - 1);
        CopyLeft[s] := MAX(0, CopyLeft[s] - CycleUs);

        (* A module that went away, or has lost its connection, may come back as another unit. *)
        IF NOT Stations[s].Online OR Alarm = 12 THEN
            IdStep[s] := 0;
            IdAge[s] := 0;
            CopyLeft[s] := 0;
        END_IF;

        (* No module takes a code above 20H or a watchdog in byte 1, so this is a drive. *)
        IF WORD_TO_DINT(Stations[s].Own[0]) > 32 THEN
            Foreign[s] := TRUE;
        END_IF;
        IF Foreign[s] THEN
            ForeignStation := Stations[s].Address;
        END_IF;
        IF Foreign[s] OR NOT Maintenance THEN
            CopyLeft[s] := 0;
        END_IF;

        Bits := 16#0000;
        IF Compact THEN
            Bits := DINT_TO_WORD(256 * Stations[s].Address);
        END_IF;
        IF Stations[s].Online AND Code = 32 THEN
            Registers[LiveAt[s]] := DINT_TO_WORD(CycleLow);
            FOR k := 0 TO 7 DO
                Registers[LiveAt[s] + 1 + k] := Stations[s].Response[k];
            END_FOR;
            Registers[LiveAt[s] + 9] := Bits;
        ELSIF NOT Stations[s].Online OR Displaced[s] = 0 THEN
            Registers[LiveAt[s] + 9] := Bits OR 16#0001;
        END_IF;

        IF Running = 1 AND Slot = s THEN
            IdAge[s] := 0; (* the PC's command goes first *)
        ELSIF KeepIdentities AND IdStep[s] < 7 AND NOT Foreign[s] AND Stations[s].Online
                AND (IdAge[s] > 0 OR (Code = 32 AND Alarm < 8)) THEN
            (* IDs 01H to 03H, then 06H in four parts. *)
            IF IdStep[s] < 3 THEN
                Asked := DINT_TO_WORD(IdStep[s] + 1);
                Size := 16#0004;
                p := 22 * s + 2 * IdStep[s];
            ELSE
                Asked := DINT_TO_WORD(6 + 2048 * (IdStep[s] - 3));
                Size := 16#0008;
                p := 22 * s + 4 * IdStep[s] - 6;
            END_IF;

            IdAge[s] := IdAge[s] + 1;
            IF IdAge[s] > 1 AND Code = 3 AND Alarm < 8 AND (Stations[s].Response[1] AND 16#0004) <> 16#0000
                    AND Stations[s].Response[2] = Asked THEN
                FOR k := 0 TO WORD_TO_DINT(Size) / 2 - 1 DO
                    Identity[p + k] := Stations[s].Response[4 + k];
                END_FOR;
                IdStep[s] := IdStep[s] + 1;
                IdAge[s] := 1;
                IF IdStep[s] = 1 AND (Identity[22 * s] <> 16#0021 OR Identity[22 * s + 1] <> 16#0000) THEN
                    Foreign[s] := TRUE;
                END_IF;
            ELSIF IdAge[s] > 8 + 500000 / CycleUs THEN
                IdStep[s] := 8;
            ELSE
                FOR k := 0 TO 7 DO
                    Stations[s].Command[k] := 16#0000;
                END_FOR;
                Stations[s].Command[0] := 16#0003;
                Stations[s].Command[2] := Asked;
                Stations[s].Command[3] := Size;
                Displaced[s] := 5;
            END_IF;
        END_IF;
    END_FOR;

    (* The sample buffer: each lane's ring of pages, and its history. *)
    FOR Lane := 0 TO LaneCount - 1 DO
        s := LaneSlot[Lane];
        FrozenLeft[Lane] := MAX(0, FrozenLeft[Lane] - CycleUs);
        IF s >= 0 THEN
            Ready := Stations[s].Online AND R7_Low(Stations[s].Response[0]) = 32;
            HasData := Ready AND R7_High(Stations[s].Response[1]) MOD 16 < 8;

            IF NOT Ready AND Stations[s].Online AND Displaced[s] > 0 THEN
                LaneBroken[Lane] := TRUE; (* the cycle went to a command, and counts as missed *)
            ELSE
                Bits := 16#0200;
                IF HasData THEN
                    Bits := 16#0000;
                END_IF;
                p := RingAt + 125 * (Lane * Pages + LanePage[Lane]);
                n := R7_Low(Registers[p + 2]);
                IF n = 20 OR LaneBroken[Lane] OR (Registers[p + 2] AND 16#0200) <> Bits THEN
                    IF n > 0 THEN
                        Registers[p + 2] := Registers[p + 2] OR 16#0100;
                        LanePage[Lane] := (LanePage[Lane] + 1) MOD Pages;
                        p := RingAt + 125 * (Lane * Pages + LanePage[Lane]);
                    END_IF;
                    n := 0;
                    Registers[p + 2] := Bits;
                    Registers[p] := DINT_TO_WORD(CycleLow);
                    Registers[p + 1] := DINT_TO_WORD(CycleHigh);
                    Registers[p + 3] := DINT_TO_WORD(Stations[s].Address);
                    LaneBroken[Lane] := FALSE;
                END_IF;
                FOR k := 0 TO 5 DO
                    Registers[p + 5 + 6 * n + k] := Stations[s].Response[2 + k];
                END_FOR;
                Registers[p + 4] := 16#0000;
                IF Ready THEN
                    Registers[p + 4] := Stations[s].Response[1];
                END_IF;
                Registers[p + 2] := Bits OR DINT_TO_WORD(n + 1);
            END_IF;

            IF FrozenLeft[Lane] > 0 OR NOT HasData THEN
                HistoryBroken[Lane] := TRUE;
            ELSE
                IF HistoryBroken[Lane] THEN
                    HistoryCount[Lane] := 0;
                    HistoryBroken[Lane] := FALSE;
                END_IF;
                p := 6 * (2048 * Lane + HistoryNext[Lane]);
                FOR k := 0 TO 5 DO
                    History[p + k] := Stations[s].Response[2 + k];
                END_FOR;
                HistoryNext[Lane] := (HistoryNext[Lane] + 1) MOD 2048;
                HistoryCount[Lane] := MIN(2048, HistoryCount[Lane] + 1);
                HistoryLow[Lane] := CycleLow;
                HistoryHigh[Lane] := CycleHigh;
            END_IF;
        END_IF;
    END_FOR;

    (* A request that is under way. *)
    Result := -1;
    AnswerLength := 0;
    IF Running <> 0 THEN
        Age := Age + 1;
    END_IF;

    IF Running = 1 THEN
        (* A response lags behind its command, so one to an earlier command of the same code must have passed. *)
        Code := R7_Low(Request[0]);
        Alarm := R7_High(Stations[Slot].Response[1]) MOD 16;
        Ready := Age >= 3 AND Stations[Slot].Online AND R7_Low(Stations[Slot].Response[0]) = Code
            AND (Code = 15 OR Alarm >= 8 OR (Stations[Slot].Response[1] AND 16#0004) <> 16#0000)
            AND (Code <> 3 OR Alarm >= 8 OR Stations[Slot].Response[2] = Request[2]);
        IF Ready THEN
            FOR k := 0 TO 7 DO
                Registers[131 + k] := Stations[Slot].Response[k];
            END_FOR;
            AnswerLength := 16;
            Result := 0;
        ELSIF Foreign[Slot] OR (NOT Maintenance AND Code <> 0 AND Code <> 3 AND Code <> 5) THEN
            Result := 3;
        ELSIF NOT Stations[Slot].Online THEN
            Result := 2;
        END_IF;
    ELSIF Running = 2 THEN
        IF NOT Stations[Slot].Online THEN
            Result := 2;
        ELSIF NOT Message.Send THEN
            Message.Send := NOT Message.Done AND NOT Message.Failed; (* once the hook has finished with the last one *)
        ELSIF Message.Done AND Message.ResponseLength > 160 THEN
            Result := 4;
        ELSIF Message.Done THEN
            AnswerLength := MAX(0, Message.ResponseLength);
            FOR k := 0 TO (AnswerLength + 1) / 2 - 1 DO
                Registers[131 + k] := Message.Response[k];
            END_FOR;
            Result := 0;
        ELSIF Message.Failed THEN
            Result := 2;
        END_IF;
    END_IF;
    IF Running <> 0 AND Result < 0 AND Age > 750000 / CycleUs THEN
        Result := 2;
    END_IF;

    (* A new request. From here on, only its copy is used. *)
    IF Running = 0 AND Registers[32] <> 16#0000 AND Registers[32] <> Registers[128] THEN
        Number := Registers[32];
        Kind := WORD_TO_DINT(Registers[33]);
        Length := WORD_TO_DINT(Registers[35]);
        FOR k := 0 TO 79 DO
            Request[k] := Registers[36 + k];
        END_FOR;
        Slot := -1;
        FOR s := 0 TO Count - 1 DO
            IF Stations[s].Address = WORD_TO_DINT(Registers[34]) THEN
                Slot := s;
            END_IF;
        END_FOR;
        Lane := -1;
        FOR k := 0 TO LaneCount - 1 DO
            IF LaneSlot[k] = Slot THEN
                Lane := k;
            END_IF;
        END_FOR;
        Age := 0;
        IF LeaseLeft > 0 THEN
            LeaseLeft := 5000000;
        END_IF;

        IF Slot < 0 THEN
            Result := 1;
        ELSIF Length > 160 THEN
            Result := 4;
        ELSIF (Kind = 1 OR Kind = 2) AND NOT Stations[Slot].Online THEN
            Result := 2; (* the unit that comes back may be another *)
        ELSIF Kind = 1 AND Length = 16 AND NOT Foreign[Slot] THEN
            Code := WORD_TO_DINT(Request[0]);
            IF Code = 0 OR Code = 3 OR Code = 5 OR (Maintenance AND Code <= 32) THEN
                Running := 1;
            ELSE
                Result := 3;
            END_IF;
            IF Running = 1 AND Code = 32 AND Stations[Slot].Online THEN
                FOR k := 0 TO 7 DO
                    Copy[8 * Slot + k] := Request[k];
                END_FOR;
                CopyLeft[Slot] := 2000000;
            END_IF;
        ELSIF Kind = 2 AND Length >= 12 AND Message.Wired AND NOT Foreign[Slot]
                AND Request[0] = DINT_TO_WORD(66 * 256 + Stations[Slot].Address)
                AND (Maintenance OR R7_OnlyReads(R7_Low(Request[2]), R7_High(Request[6]), R7_High(Request[7]))) THEN
            Message.Station := Stations[Slot].Address;
            Message.RequestLength := Length;
            FOR k := 0 TO 79 DO
                Message.Request[k] := Request[k];
            END_FOR;
            Running := 2;
        ELSIF Kind = 3 AND GiveBack THEN
            CopyLeft[Slot] := 0;
            Result := 0;
        ELSIF Kind = 4 AND KeepIdentities THEN
            (* As many records as fit, from this station on. *)
            p := 131;
            FOR s := Slot TO Count - 1 DO
                n := 0;
                FOR k := 0 TO 15 DO
                    IF IdStep[s] = 7 AND n = k AND Identity[22 * s + 6 + k] <> 16#0000 THEN
                        n := k + 1;
                    END_IF;
                END_FOR;
                IF p + 8 + n > 211 THEN
                    EXIT;
                END_IF;
                Registers[p] := DINT_TO_WORD(Stations[s].Address);
                Registers[p + 1] := 16#FFFF;
                IF IdStep[s] = 7 THEN
                    Registers[p + 1] := DINT_TO_WORD(n);
                END_IF;
                FOR k := 0 TO 5 + n DO
                    Registers[p + 2 + k] := Identity[22 * s + k];
                END_FOR;
                p := p + 8 + n;
            END_FOR;
            AnswerLength := 2 * (p - 131);
            Result := 0;
        ELSIF Kind = 5 AND LaneCount > 0 THEN
            (* The station keeps its lane, or gets the one that was asked for longest ago. *)
            IF Lane < 0 THEN
                Lane := 0;
                FOR k := 1 TO LaneCount - 1 DO
                    IF LaneIdle[k] > LaneIdle[Lane] THEN
                        Lane := k;
                    END_IF;
                END_FOR;
                LaneSlot[Lane] := Slot;
                LaneBroken[Lane] := TRUE;
                HistoryCount[Lane] := 0;
                FrozenLeft[Lane] := 0;
            END_IF;
            FOR k := 0 TO LaneCount - 1 DO
                LaneIdle[k] := MIN(30000, LaneIdle[k] + 1);
            END_FOR;
            LaneIdle[Lane] := 0;

            Registers[131] := DINT_TO_WORD(RingAt + 125 * Lane * Pages);
            Registers[132] := DINT_TO_WORD(Pages);
            Registers[133] := DINT_TO_WORD(LanePage[Lane]);
            Registers[134] := DINT_TO_WORD(CycleUs);
            Registers[135] := DINT_TO_WORD(CycleLow);
            Registers[136] := DINT_TO_WORD(CycleHigh);
            Registers[137] := DINT_TO_WORD(LaneCount);
            Registers[138] := DINT_TO_WORD(2048);
            AnswerLength := 16;
            Result := 0;
        ELSIF Kind = 6 AND Lane >= 0 AND Length = 2 THEN
            FrozenLeft[Lane] := 5000000;
            IF Request[0] = 16#FFFE THEN
                FrozenLeft[Lane] := 0;
            END_IF;

            IF WORD_TO_DINT(Request[0]) >= 65534 THEN
                Registers[131] := DINT_TO_WORD(HistoryCount[Lane]);
                AnswerLength := 2;
            ELSE
                (* Up to twelve samples, from the one that is p before the end. *)
                p := MAX(0, HistoryCount[Lane] - WORD_TO_DINT(Request[0]));
                n := MIN(12, p);
                k := HistoryLow[Lane] + 65536 - p + 1;
                Registers[131] := DINT_TO_WORD(k MOD 65536);
                Registers[132] := DINT_TO_WORD((HistoryHigh[Lane] + 65535 + k / 65536) MOD 65536);
                Registers[133] := DINT_TO_WORD(n);
                FOR k := 0 TO 6 * n - 1 DO
                    Registers[134 + k] := History[12288 * Lane + (6 * (HistoryNext[Lane] + 2048 - p) + k) MOD 12288];
                END_FOR;
                AnswerLength := 6 + 12 * n;
            END_IF;
            Result := 0;
        ELSE
            Result := 3;
        END_IF;
    END_IF;

    (* The answer. Its number comes last. *)
    IF Result >= 0 THEN
        Registers[129] := DINT_TO_WORD(Result);
        Registers[130] := DINT_TO_WORD(AnswerLength);
        Registers[128] := Number;
        Running := 0;
        Message.Send := FALSE;
    END_IF;

    (* What goes out in place of your own commands. *)
    PcDrives := FALSE;
    FOR s := 0 TO Count - 1 DO
        PcDrives := PcDrives OR CopyLeft[s] > 0;
        IF Running = 1 AND Slot = s THEN
            FOR k := 0 TO 7 DO
                Stations[s].Command[k] := Request[k];
            END_FOR;
            Displaced[s] := 5;
        ELSIF CopyLeft[s] > 0 AND Stations[s].Command[0] = 16#0020 THEN
            FOR k := 0 TO 7 DO
                Stations[s].Command[k] := Copy[8 * s + k];
            END_FOR;
        END_IF;
    END_FOR;
END_FUNCTION_BLOCK
