-- A WT8045N28P3, and so also an N24P5, as somebody might write it from the datasheet alone. It
-- counts lines in a gate time and takes the mode from them once a gate. It is a sample for
-- `osdsim check` (docs/clones.md), and shares nothing with rtl/.
--
-- A monostable's R and C are not modelled: QH and QV have fixed widths.
library ieee;
use ieee.std_logic_1164.all;

entity sync_decoder is
    generic (
        GATE_MS : positive := 50  -- a guess: the sheet does not say how soon the pins follow
    );
    port (
        osc, rst_n   : in  std_logic;
        hsin, vsin   : in  std_logic;
        h_out, v_out : out std_logic;
        -- The rest are open drain.
        above        : out std_logic_vector(3 downto 0);  -- F52K, F43.5K, F36.2K, F33K
        modes        : out std_logic_vector(8 downto 0);  -- in the order of mode_t
        pm1, pm2     : out std_logic;
        pm3, qh, qv  : out std_logic
    );
end entity;

architecture rtl of sync_decoder is
    constant MS : positive := 3580;  -- crystal periods

    type mode_t is (vga_350, vga_400, vga_480, svga_35k, svga_37k, svga_48k, xga_interlaced,
                    xga_48k, xga_56k, no_mode);
    type power_t is (override, power_on, stand_by, suspend, power_off);
    type limits_t is array (natural range <>) of positive;

    constant H_LIMITS_HZ : limits_t := (33000, 36200, 43500, 52000, 60000);
    constant V_LIMITS_HZ : limits_t := (64, 78);

    type input_t is record
        level    : std_logic;
        idle     : std_logic;                    -- the level between pulses
        held     : natural range 0 to 200 * MS;  -- since the level changed
        period   : natural range 0 to 200 * MS;  -- between the last two rising edges
        age      : natural range 0 to 200 * MS;  -- since the last of them
        rose     : boolean;
        pulsing  : boolean;
    end record;
    constant SILENT : input_t := ('0', '0', 0, 200 * MS, 200 * MS, false, false);

    -- A level that outlasts any pulse is the idle one.
    procedure follow(sync : inout input_t; pin : std_logic; longest_pulse, slowest : positive) is
    begin
        sync.rose := pin = '1' and sync.level = '0';
        if pin /= sync.level then
            sync.level := pin;
            sync.held  := 0;
        elsif sync.held < longest_pulse then
            sync.held := sync.held + 1;
        else
            sync.idle := pin;
        end if;

        if sync.rose then
            sync.period  := sync.age;
            sync.pulsing := sync.age < slowest;
            sync.age     := 1;
        elsif sync.age < slowest then
            sync.age := sync.age + 1;
        else
            sync.pulsing := false;
        end if;
    end procedure;

    function band(hertz : natural; limits : limits_t) return natural is
    begin
        for i in limits'range loop
            if hertz <= limits(i) then
                return i;
            end if;
        end loop;
        return limits'length;
    end function;

    function vga_mode(h_idle, v_idle : std_logic) return mode_t is
    begin
        if h_idle = '0' then
            return vga_350;
        elsif v_idle = '0' then
            return vga_400;
        end if;
        return vga_480;
    end function;

    -- Rates that Table 3 does not list get a mode near them.
    function decode(h_band, v_band : natural; h_idle, v_idle : std_logic) return mode_t is
    begin
        case h_band is
            when 0 => if v_band = 2 then return no_mode; else return vga_mode(h_idle, v_idle); end if;
            when 1 => if v_band = 2 then return xga_interlaced; else return svga_35k; end if;
            when 2 => if v_band = 0 then return svga_37k; else return vga_mode(h_idle, v_idle); end if;
            when 3 => if v_band = 0 then return xga_48k; else return svga_48k; end if;
            when 4 => return xga_56k;
            when others => return no_mode;
        end case;
    end function;

    function low_if(condition : boolean) return std_logic is
    begin
        if condition then
            return '0';
        end if;
        return 'Z';
    end function;

    signal h_idle, v_idle : std_logic;
    signal h_band         : natural range 0 to H_LIMITS_HZ'length;
    signal mode           : mode_t;
    signal power          : power_t;
    signal h_shot, v_shot : boolean;
begin
    process (osc)
        variable h, v           : input_t;
        variable gate           : natural range 0 to GATE_MS * MS;
        variable lines          : natural range 0 to GATE_MS * MS;
        variable waited         : natural range 0 to 6000 * MS;
        variable h_rate, v_rate : natural range 0 to H_LIMITS_HZ'length;
        variable wanted         : power_t;
    begin
        if rising_edge(osc) then
            follow(h, hsin, 32, MS);
            follow(v, vsin, MS, 50 * MS);

            if h.rose then
                lines := lines + 1;
            end if;
            if gate = GATE_MS * MS then
                h_rate := band(lines * 1000 / GATE_MS, H_LIMITS_HZ);
                v_rate := band((1000 * MS + v.period - 1) / v.period, V_LIMITS_HZ);
                h_band <= h_rate;
                h_idle <= h.idle;
                v_idle <= v.idle;
                if h.pulsing and v.pulsing then
                    mode <= decode(h_rate, v_rate, h.idle, v.idle);
                end if;
                gate  := 0;
                lines := 0;
            end if;
            gate := gate + 1;

            if h.pulsing and v.pulsing then
                wanted := power_on;
            elsif v.pulsing then
                wanted := stand_by;
            elsif h.pulsing then
                wanted := suspend;
            else
                wanted := power_off;
            end if;
            if wanted = power or (power = override and wanted /= power_on) then
                waited := 0;
            elsif power = power_on and waited < 5900 * MS then
                waited := waited + 1;
            elsif power /= override and wanted = power_on and waited < 368 * MS then
                waited := waited + 1;
            else
                power  <= wanted;
                waited := 0;
            end if;

            if h.rose or v.rose or h_shot or v_shot then
                h_shot <= h.age < 40;
                v_shot <= v.age < 200;
            end if;

            if rst_n = '0' then
                h      := SILENT;
                v      := SILENT;
                gate   := 0;
                lines  := 0;
                waited := 0;
                h_idle <= '1';
                v_idle <= '1';
                h_band <= 0;
                mode   <= no_mode;
                power  <= override;
            end if;
        end if;
    end process;

    h_out <= hsin xnor h_idle;
    v_out <= vsin xnor v_idle;

    frequency_pins : for i in above'range generate
        above(i) <= low_if(h_band > i);
    end generate;
    mode_pins : for i in modes'range generate
        modes(i) <= low_if(mode_t'pos(mode) = i);
    end generate;

    pm1 <= low_if(power >= stand_by);
    pm2 <= low_if(power >= suspend);
    pm3 <= low_if(power = power_off);
    qh  <= low_if(not h_shot);
    qv  <= low_if(not v_shot);
end architecture;
